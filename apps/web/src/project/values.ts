import { isRecord, type Path } from '@charline/input/problems';

/** Part of a project as the user spelled it. Only the server judges whether it is valid. */
export type Draft = Readonly<Record<string, unknown>>;

export interface OpenProject {
  readonly fileName: string;
  /** The text that it was opened from, whose comments and spelling a save keeps. */
  readonly source: string;
  readonly project: Draft;
}

export const isBlank = (value: unknown): boolean => value === undefined || value === null || value === '';

/** A list field's entries; a single entry may stand without brackets. */
export const entriesOf = (value: unknown): readonly unknown[] =>
  Array.isArray(value) ? value : isBlank(value) ? [] : [value];

export const draftsOf = (value: unknown): readonly Draft[] =>
  entriesOf(value).map((entry) => (isRecord(entry) ? entry : {}));

export const textOf = (value: unknown): string =>
  isBlank(value) ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);

export const idOf = (entry: unknown): string => (isRecord(entry) ? textOf(entry.id).trim() : '');

/** A copy with `value` at `path`. Undefined removes a field or entry, and with it any parent left empty. */
export function withValue(node: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  if (typeof step === 'number') {
    const entries = [...entriesOf(node)];
    const entry = withValue(entries[step], rest, value);
    if (entry !== undefined) entries[step] = entry;
    // An entry stays while one of its fields is being retyped.
    else if (rest.length > 0) entries[step] = {};
    else entries.splice(step, 1);
    return entries.length > 0 ? entries : undefined;
  }
  const fields = isRecord(node) ? node : {};
  const changed = withValue(fields[step], rest, value);
  const kept = Object.entries({ ...fields, [step]: changed }).filter(([, entry]) => entry !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** JSON without the list entries that were added in a form and never filled in. */
export const toJson = (value: unknown, indent?: number): string =>
  JSON.stringify(
    value,
    (_key, node: unknown) => {
      if (!Array.isArray(node) || node.length === 0) return node;
      const filled = node.filter((entry) => entry !== '' && !(isRecord(entry) && !Object.keys(entry).length));
      return filled.length > 0 ? filled : undefined;
    },
    indent,
  );

/** The first of `B1`, `B2`, ... that no entry has. */
export function freeId(prefix: string, entries: readonly Draft[]): string {
  const taken = new Set(entries.map(idOf));
  let number = 1;
  while (taken.has(`${prefix}${number}`)) number++;
  return `${prefix}${number}`;
}
