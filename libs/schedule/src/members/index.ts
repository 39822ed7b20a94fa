import { type Problem, refusal } from '@charline/input';
import type { Project } from '@charline/project';
import type { TableRecord } from '@charline/tables';
import { gatherForces, isForceRow, refuseUnsetForces } from '../forces/gather';
import { joinTables } from './join';
import { nameMembers } from './marks';
import { type MemberRow, partsOf, type Step } from './member';
import { filterAgainst, leaveOut, selectMembers, unmetFilters } from './selection';

/** The members that a schedule's rows tell of: enveloped, joined, filtered, and each with an id of its own. */
export function membersOf(
  records: readonly TableRecord[],
  { schedule = {}, elements }: Project,
): Required<Step> {
  const { forces } = schedule;
  if (!forces) refuseUnsetForces(records.filter((record) => !filterAgainst(record, schedule)));
  const steps: ((members: readonly MemberRow[]) => Step)[] = [
    (rows) => leaveOut(rows, (row) => (isForceRow(row) ? filterAgainst(row, schedule) : undefined)),
    (rows) => (forces ? gatherForces(rows, forces) : { members: rows }),
    (rows) => joinTables(rows, elements, forces !== undefined),
    (rows) => selectMembers(rows, schedule),
    nameMembers,
  ];
  let members: readonly MemberRow[] = records;
  let [problems, warnings]: [Problem[], string[]] = [
    records.length > 0 ? unmetFilters(records, schedule) : [],
    [],
  ];
  for (const step of steps) {
    const taken = step(members);
    members = taken.members;
    problems = problems.concat(taken.problems ?? []);
    warnings = warnings.concat(taken.warnings ?? []);
  }
  if (members.length === 0 && records.length > 0 && problems.length === 0)
    throw refusal(['No member is left to check.', ...warnings].join(' '));
  // A cell that cannot be read matters only in a row that is used.
  const used = members.flatMap((member) => [...partsOf(member), ...(member.envelope?.rows ?? [])]);
  return { members, problems: [...new Set(used.flatMap((row) => row.problems)), ...problems], warnings };
}
