import { readings, type TableNumber } from '@charline/knowledge';
import type { Edition, Project } from '@charline/project';
import type { UnitSystem } from '@charline/result';
import { type Override, readAmendments } from './amendments';
import { withAmendedBoards } from './board-times';
import { modelCell, modelLimits, type Provision } from './provisions';

/** The code that governs a project: an edition, as the jurisdiction has amended it. */
export interface Code {
  readonly project: Project;
  readonly edition: Edition;
  readonly units: UnitSystem;
  readonly overrides: ReadonlyMap<string, Override>;
}

/** Throws an `InputError` if an amendment cannot be read. */
export function codeOf(
  project: Project,
  units: UnitSystem,
  edition: Edition = project.building?.code ?? project.edition ?? 'IBC-2024',
): Code {
  const overrides = readAmendments(project.amendments, edition);
  return { project: withAmendedBoards(project, overrides), edition, units, overrides };
}

/** What follows from the whole project, such as its elements by id. It is worked out once, when it is first needed. */
export function perCode<T extends object>(make: (code: Code) => T): (code: Code) => T {
  const made = new WeakMap<Code, T>();
  return (code) => {
    const value = made.get(code) ?? make(code);
    made.set(code, value);
    return value;
  };
}

const amended = <Given extends Provision>(code: Code, model: Given): Given =>
  (code.overrides.get(model.name)?.local as Given | undefined) ?? model;

export function cellOf(code: Code, table: TableNumber, row: string, column: string): Provision | undefined {
  // No table tells the two conditions of Group R-4 apart.
  const model = modelCell(code.edition, table, row.replace(/^R-4 Condition \d/, 'R-4'), column);
  if (model && !code.overrides.has(model.name)) readings()?.push({ cell: model.name, edition: code.edition });
  return model && amended(code, model);
}

export const limitsOf = perCode(
  (code) => new Map(modelLimits(code.edition).map(([key, model]) => [key, amended(code, model)])),
);

export function limitOf(code: Code, key: string): Provision<number> {
  const limit = limitsOf(code).get(key);
  if (!limit) throw new Error(`A rule names the limit ${key}, which knowledge/ibc/limits.json lacks.`);
  return limit;
}
