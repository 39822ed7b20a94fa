import { headed, introduced, table } from '../compose';
import type { Block } from '../document';
import type { Subject } from './subject';
import { citation, idList, minutesText, sentences } from './wording';

/** The times that other published methods give, if they were asked for. */
export function otherMethodsSection({ families, referenceMethods, memo }: Subject): Block[] {
  const rows = families.flatMap(({ lead }) =>
    (lead.result.references ?? []).map((method) => [
      !memo && idList(lead.ids),
      [method.title, ' ', citation(`(${method.citation})`)],
      method.enduranceMinutes === null ? 'No result' : minutesText(method.enduranceMinutes),
      sentences(method.notes),
    ]),
  );
  return headed(
    { level: 1, title: 'Other methods, for information', appendix: !memo },
    introduced(
      'These methods are not routes under the IBC. No status in this document rests on them.',
      table(
        { caption: 'Fire resistance by other published methods.' },
        [
          { title: 'Element', width: 11 },
          { title: 'Method', width: 28 },
          { title: 'Time', width: 11, numeric: true },
          { title: 'Remarks', width: 50 },
        ],
        referenceMethods ? rows : [],
      ),
    ),
  );
}
