import type { TableNumber } from '@charline/knowledge';
import { type Edition, LIMITS, Memory, type Project } from '@charline/project';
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
  edition: Edition = project.building?.code ?? 'IBC-2024',
): Code => ({ project, edition, units, overrides: readAmendments(project.amendments, edition) });

/** A value that is worked out once for each code, and lives as long as it does. */
export function perCode<T>(make: (code: Code) => T): (code: Code) => T {
  const made = new WeakMap<Code, T>();
  return (code) => {
    if (!made.has(code)) made.set(code, make(code));
    return made.get(code) as T;
  };
}

/** A memory of answers for each code. The key must hold every fact that the answer depends on. */
export function memory<T>(): (code: Code, key: readonly unknown[], work: () => T) => T {
  const answersOf = perCode(() => new Memory<T>(LIMITS.elements));
  return (code, key, work) => answersOf(code).recall(key, work);
}

const amended = <Given extends Provision>(code: Code, model: Given): Given =>
  (code.overrides.get(model.name)?.local as Given | undefined) ?? model;

export function cellOf(code: Code, table: TableNumber, row: string, column: string): Provision | undefined {
  const model = modelCell(code.edition, table, row, column);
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
