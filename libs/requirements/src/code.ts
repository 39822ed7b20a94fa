import type { TableNumber } from '@charline/knowledge';
import { type Edition, Memory, type Project } from '@charline/project';
import type { UnitSystem } from '@charline/result';
import { type Override, readAmendments } from './amendments';
import { modelCell, modelLimits, type Provision } from './provisions';

/** The code that governs a project: an edition, as the jurisdiction has amended it. */
export interface Code {
  readonly project: Project;
  readonly edition: Edition;
  readonly units: UnitSystem;
  readonly overrides: ReadonlyMap<string, Override>;
}

/** Throws an `InputError` if an amendment cannot be read. */
export const codeOf = (
  project: Project,
  units: UnitSystem,
  edition: Edition = project.building?.code ?? project.edition ?? 'IBC-2024',
): Code => ({ project, edition, units, overrides: readAmendments(project.amendments, edition) });

const MOST_SETTINGS = 8;
const MOST_ANSWERS = 1_000;

const settings = new Memory<object>(MOST_SETTINGS);
const sharedSettings = new WeakMap<Code, object>();

/** Lets a code share its answers with others of the same setting: everything in a code but its project's elements. */
export function shareAnswers(code: Code): void {
  const { building, amendments, spaces } = code.project;
  const key = [code.edition, code.units, building, amendments, spaces];
  sharedSettings.set(
    code,
    settings.recall(key, () => ({})),
  );
}

function onceFor<T>(ownerOf: (code: Code) => object, make: (code: Code) => T): (code: Code) => T {
  const made = new WeakMap<object, T>();
  return (code) => {
    const owner = ownerOf(code);
    let value = made.get(owner);
    if (value === undefined) made.set(owner, (value = make(code)));
    return value;
  };
}

/** A value that is worked out once for each code, and lives as long as it does. */
export const perCode = <T>(make: (code: Code) => T) => onceFor((code) => code, make);

/** The same, for a value that does not depend on the project's elements, and so may be shared. */
export const perSetting = <T>(make: (code: Code) => T) =>
  onceFor((code) => sharedSettings.get(code) ?? code, make);

/** A memory of answers for each setting. The key must hold every other fact that the answer depends on. */
export function memory<T>(): (code: Code, key: readonly unknown[], work: () => T) => T {
  const answersOf = perSetting(() => new Memory<T>(MOST_ANSWERS));
  return (code, key, work) => answersOf(code).recall(key, work);
}

const amended = <Given extends Provision>(code: Code, model: Given): Given =>
  (code.overrides.get(model.name)?.local as Given | undefined) ?? model;

export function cellOf(code: Code, table: TableNumber, row: string, column: string): Provision | undefined {
  // No table tells the two conditions of Group R-4 apart.
  const model = modelCell(code.edition, table, row.replace(/^R-4 Condition \d/, 'R-4'), column);
  return model && amended(code, model);
}

export const limitsOf = perSetting(
  (code) => new Map(modelLimits(code.edition).map(([key, model]) => [key, amended(code, model)])),
);

export function limitOf(code: Code, key: string): Provision<number> {
  const limit = limitsOf(code).get(key);
  if (!limit) throw new Error(`A rule names the limit ${key}, which knowledge/ibc/limits.json lacks.`);
  return limit;
}
