import { headed, introduced, list, table } from '../compose';
import type { Block } from '../document';
import { gathered, noteItems } from './notes';
import type { Subject } from './subject';
import { citation, idList, minutesText } from './wording';

/** The times that other published methods give, if they were asked for. */
export function otherMethodsSection(subject: Subject): Block[] {
  const { families, referenceMethods, memo } = subject;
  const designs = referenceMethods ? families.map(({ lead }) => lead) : [];
  const rows = designs.flatMap(({ ids, result }) =>
    (result.references ?? []).map((method) => [
      !memo && idList(ids),
      method.title,
      method.enduranceMinutes === null ? 'No result' : minutesText(method.enduranceMinutes),
      citation(method.citation),
    ]),
  );
  const remarks = gathered({ designs }, [], ({ result }) =>
    (result.references ?? []).flatMap(({ title, notes }) =>
      notes.map((note) => ({ ...note, citation: title })),
    ),
  );
  return headed({ level: 1, title: 'Other methods, for information', appendix: !memo }, [
    ...introduced(
      'These methods are not routes under the IBC. No status in this document rests on them.',
      table(
        { caption: 'Fire resistance by other published methods.' },
        [
          { title: 'Element', width: 18 },
          { title: 'Method', width: 30 },
          { title: 'Time', width: 14, numeric: true },
          { title: 'Reference', width: 38 },
        ],
        rows,
      ),
    ),
    ...list(noteItems(subject, remarks)),
  ]);
}
