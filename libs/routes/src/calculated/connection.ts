import { coverOf } from '@charline/calculation';
import {
  checkOf,
  cite,
  CLAUSES,
  fails,
  lineage,
  noteOf,
  notesOf,
  type Source,
  stepsOf,
} from '@charline/calculation/worksheet';
import type { Code } from '@charline/requirements';
import { isTallTimber } from '../faces';
import type { RouteContext, RouteDraft } from '../route';
import { protectionRemarks } from './protection';

/** What requires a connection to be protected. IBC 2304.10.1 names three construction types and no other. */
export const connectionClause = (code: Code): Source =>
  isTallTimber(code)
    ? { clause: CLAUSES.tallTimberConnection }
    : { clause: CLAUSES.connection, unconfirmed: true };

const APPROVAL = {
  message:
    "Accept this analysis of the connection's temperature rise. It follows the AWC Fire Design Specification, but its equations were not checked against the printed text.",
  unconfirmed: true,
};

/** Wood cover and gypsum that keep a connection within the temperature limits of IBC 2304.10.1, in any type. */
export function connectionRoute(context: RouteContext, id: string): RouteDraft {
  const { element, minutes, code, detail } = context;
  const source = connectionClause(code);
  const cited = <Part>(part: Part) => ({ ...part, citation: cite(source.clause, code.edition) });
  const { thickness, sealed } = element.cover ?? {};
  const { check, protectionMinutes, enduranceMinutes, advice } = coverOf(element, minutes, code);
  const short = fails(check);
  // Where nothing at all is said of its protection, the connection has yet to be designed.
  const described =
    thickness !== undefined || (!element.cover && !!(element.protection ?? element.testedProtection));
  const unknown = short && !described;
  const status = unknown ? 'undetermined' : short ? 'not-satisfied' : 'needs-approval';
  const checks = unknown ? [] : [cited(checkOf(check, code.edition))];
  if (detail === 'verdict') return { id, status, checks };

  const remarks = [
    protectionRemarks(context),
    {
      conditions: [
        {
          message: 'Cover every connector and fastener, and the wood that they rely on.',
          ...source,
        },
        { message: 'Design the connection for its loads: this analysis checks only its temperature.' },
      ],
      assumptions: [
        described && thickness === undefined && { message: 'No wood covers the connection.', routine: true },
        !!thickness &&
          sealed === undefined && { message: 'The joints in the wood cover are not sealed.', routine: true },
      ],
    },
  ];
  return {
    id,
    status,
    checks,
    protectionMinutes,
    enduranceMinutes: unknown ? undefined : enduranceMinutes,
    reasons:
      short && !unknown ? [noteOf({ message: `The cover check fails. ${advice}`, ...source }, code)] : [],
    missing: unknown
      ? [{ field: 'cover.thickness', question: `How much wood covers the connection? ${advice}` }]
      : [],
    approvals: [noteOf({ ...APPROVAL, ...source }, code)],
    ...notesOf(remarks, code),
    steps: detail === 'explain' && !unknown ? stepsOf(lineage([check.ratio]), code).map(cited) : undefined,
  };
}
