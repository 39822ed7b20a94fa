import { isRecord, valueAt } from '@charline/input';
import { type Element, expandSize, type Project } from '@charline/project';
import {
  type Change,
  counted,
  type ElementResult,
  type Evaluation,
  type Finding,
  governingRoute,
  headlineChecks,
  requiredText,
  type RevisionChanges,
  show,
  showRatio,
  type UnitSystem,
} from '@charline/result';

/** A project as it stood at one issue, with its evaluation. */
export interface Revision {
  readonly project: Project;
  readonly evaluation: Evaluation;
}

/** A value as it was read, which tells whether it changed, and as it was typed, which is what to show. */
interface Given {
  readonly read: unknown;
  readonly typed: unknown;
}

type Difference = Omit<Change, 'subject'>;

/** 8 ft and 2438.4 mm are one length, to within the rounding of their conversion. */
function isSame(one: unknown, other: unknown): boolean {
  if (typeof one === 'number' && typeof other === 'number')
    return one === other || Math.abs(one - other) <= 1e-9 * Math.min(Math.abs(one), Math.abs(other));
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((entry, index) => isSame(entry, other[index]));
  if (isRecord(one) && isRecord(other))
    return Object.keys({ ...one, ...other }).every((key) => isSame(one[key], other[key]));
  return one === other;
}

function spelling(value: unknown): string {
  if (Array.isArray(value)) return value.map(spelling).join(value.some(isRecord) ? '; ' : ', ');
  if (!isRecord(value)) return String(value);
  return Object.entries(value)
    .filter(([, entry]) => entry !== undefined)
    .map(([key, entry]) => `${key}: ${spelling(entry)}`)
    .join(', ');
}

const isAbsent = (value: unknown): boolean =>
  value === undefined || (Array.isArray(value) && value.length === 0);

const shown = ({ read, typed }: Given): string | null =>
  typed === undefined && isAbsent(read) ? null : spelling(typed ?? read);

const NAMING_FIELDS = ['id', 'provision', 'subject', 'title'];

/** The parts of a group, or the entries of a list by their names; nothing for a value that is compared whole. */
function partsOf({ read, typed }: Given): Map<string, Given> | undefined {
  if (isAbsent(read)) return typed === undefined || isAbsent(typed) ? new Map() : undefined;
  if (isRecord(read) && (typed === undefined || isRecord(typed)))
    return new Map(Object.keys(read).map((key) => [key, { read: read[key], typed: typed?.[key] }]));
  if (!Array.isArray(read)) return undefined;
  const naming = NAMING_FIELDS.find((name) =>
    read.every((entry) => typeof valueAt(entry, [name]) === 'string'),
  );
  if (naming === undefined) return undefined;
  const entries = [typed].flat();
  const parts = new Map(
    read.map((entry: unknown, index) => [
      String(valueAt(entry, [naming])),
      { read: entry, typed: entries[index] },
    ]),
  );
  return parts.size === read.length ? parts : undefined;
}

const NOTHING: Given = { read: undefined, typed: undefined };

function inputChanges(before: Given, after: Given, path: readonly string[] = []): Difference[] {
  if (isSame(before.read, after.read) || (isAbsent(before.read) && isAbsent(after.read))) return [];
  const [was, is] = [partsOf(before), partsOf(after)];
  const whole = path.length > 1 && (before.read === undefined || after.read === undefined);
  if (!was || !is || whole) return difference('input', path.join('.'), shown(before), shown(after));
  return [...new Set([...was.keys(), ...is.keys()])].flatMap((key) =>
    inputChanges(was.get(key) ?? NOTHING, is.get(key) ?? NOTHING, [...path, key]),
  );
}

const difference = (
  kind: Change['kind'],
  field: string,
  before: string | null = null,
  after: string | null = null,
): Difference[] => (before === after ? [] : [{ field, kind, before, after }]);

const byId = <T extends { readonly id: string }>(entries: readonly T[]) =>
  new Map(entries.map((entry) => [entry.id, entry]));

/** The entries of two revisions side by side: those of the later in order, then those that were removed. */
function paired<T extends { readonly id: string }>(before: readonly T[], after: readonly T[]) {
  const [was, is] = [byId(before), byId(after)];
  return [...new Set([...is.keys(), ...was.keys()])].map((id) => [id, was.get(id), is.get(id)] as const);
}

const allowedIn = ({ figures }: Finding) =>
  figures.filter(({ id }) => id.startsWith('allowed')).map(({ quantity }) => quantity);

/** Two evaluations may be in different units, and a quantity converts only to SI. */
function allowedChanges(field: string, was: Finding, is: Finding): Difference[] {
  const text = (finding: Finding, units: UnitSystem) =>
    allowedIn(finding)
      .map((quantity) => show(quantity, units, 5))
      .join(', ') || null;
  if (text(was, 'si') === text(is, 'si')) return [];
  const units = allowedIn(was)[0]?.unit === allowedIn(is)[0]?.unit ? 'us' : 'si';
  return difference('requirement', field, text(was, units), text(is, units));
}

const ratioOf = (finding?: Finding) => (finding?.ratio === undefined ? undefined : showRatio(finding.ratio));

const findingChanges = (before: readonly Finding[], after: readonly Finding[]): Difference[] =>
  paired(before, after).flatMap(([id, was, is]) => [
    ...(was && is ? allowedChanges(`findings.${id}.allowed`, was, is) : []),
    ...(was && is ? difference('status', `findings.${id}.ratio`, ratioOf(was), ratioOf(is)) : []),
    ...difference('status', `findings.${id}.status`, was?.status, is?.status),
  ]);

const ratiosOf = (result: ElementResult) =>
  headlineChecks(governingRoute(result)?.checks ?? [])
    .map(({ id, ratio }) => `${ratio === null ? 'no capacity in' : showRatio(ratio)} ${id}`)
    .join(', ') || null;

const givenOf = ({ input, ...read }: Element): Given => ({ read, typed: expandSize(input) });

function elementChanges(before: Revision, after: Revision): Change[] {
  const [wasGiven, isGiven] = [byId(before.project.elements), byId(after.project.elements)];
  return paired(before.evaluation.elements, after.evaluation.elements).flatMap(([subject, was, is]) => {
    const [old, now] = [wasGiven.get(subject), isGiven.get(subject)];
    const details =
      was && is && old && now
        ? [
            ...inputChanges(givenOf(old), givenOf(now)),
            ...difference('requirement', 'required', requiredText(was.required), requiredText(is.required)),
            ...difference('route', 'route', was.governing, is.governing),
            ...difference('route', 'ratio', ratiosOf(was), ratiosOf(is)),
            ...findingChanges(was.findings, is.findings),
          ]
        : difference('input', 'element', was?.description, is?.description);
    const changes = [...details, ...difference('status', 'status', was?.status, is?.status)];
    return changes.map((change) => ({ subject, ...change }));
  });
}

/** The space that a finding such as `exposure:L5` is on. */
const spaceOf = ({ id }: Finding, { spaces }: Project): string | undefined => {
  const name = /^[^:]+:(.*)$/s.exec(id)?.[1];
  return spaces.some((space) => space.id === name) ? name : undefined;
};

const findingsOn = ({ project, evaluation }: Revision) =>
  evaluation.findings.reduce((on, finding) => {
    const space = spaceOf(finding, project);
    return on.set(space, [...(on.get(space) ?? []), finding]);
  }, new Map<string | undefined, Finding[]>());

const spacesOf = ({ project }: Revision) =>
  partsOf({ read: project.spaces, typed: project.input.spaces }) ?? new Map<string, Given>();

/** All of a project but its elements and spaces. The building's own fields need no prefix. */
function wholeOf({ project }: Revision): Given {
  const { elements, spaces, input, building, edition, charline, verifications, schedule, ...rest } = project;
  return {
    read: { ...building, code: building?.code ?? edition, ...rest, templates: undefined },
    typed: { ...input.building, ...input },
  };
}

/** Those in the file, and not those that a firm's worksheet adds. */
function checksOf({ project: { input } }: Revision): string | null {
  const { length } = [input.verifications ?? []].flat();
  return length > 0 ? counted(length, 'item') : null;
}

/** The inputs, requirements, routes and statuses that differ. Comments, order and spelling are no change. */
export function compareRevisions(before: Revision, after: Revision): RevisionChanges {
  const [was, is] = [findingsOn(before), findingsOn(after)];
  const findings = (space?: string) => findingChanges(was.get(space) ?? [], is.get(space) ?? []);
  const building = [
    ...inputChanges(wholeOf(before), wholeOf(after)),
    ...difference('input', 'verifications', checksOf(before), checksOf(after)),
    ...findings(),
    ...difference('status', 'status', before.evaluation.status, after.evaluation.status),
  ].map((change) => ({ subject: 'building', ...change }));
  const [oldSpaces, newSpaces] = [spacesOf(before), spacesOf(after)];
  const spaces = [...new Set([...newSpaces.keys(), ...oldSpaces.keys()])].flatMap((subject) => {
    const [old, now] = [oldSpaces.get(subject), newSpaces.get(subject)];
    const inputs =
      old && now
        ? inputChanges(old, now)
        : difference('input', 'space', old && shown(old), now && shown(now));
    return [...inputs, ...findings(subject)].map((change) => ({ subject, ...change }));
  });
  return { changes: [...building, ...spaces, ...elementChanges(before, after)] };
}
