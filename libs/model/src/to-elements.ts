import { inFile, isRecord } from '@charline/input';
import { leavesOf, setField } from '@charline/tables';
import type { Fields } from './fields';
import { globalIdOf, type ModelOptions, readModel } from './read-model';
import type { ModelImport } from './shape';

export interface ImportOptions extends ModelOptions {
  /** A project's elements, as its file spells them. Those from an earlier import keep what was typed. */
  readonly elements?: readonly unknown[];
}

const flattened = (element: unknown): Fields =>
  Object.fromEntries(
    leavesOf(isRecord(element) ? element : {}).map(([path, value]) => [path.join('.'), value ?? undefined]),
  );

function elementOf(fields: Fields): Record<string, unknown> {
  const element = {};
  for (const [key, value] of Object.entries(fields))
    if (value !== undefined) setField(element, key.split('.'), value);
  return element;
}

/**
 * Reads the timber of an IFC2X3 or IFC4 model, given as the content of an .ifc or .ifczip file. Rejects with an
 * `InputError` if the file is damaged or past a limit.
 */
export function importModel(content: Uint8Array | string, options: ImportOptions = {}): Promise<ModelImport> {
  return inFile(options.file, async () => {
    const given = options.elements ?? [];
    const earlier = given.map(flattened);
    const { rows, ...report } = await readModel(content, options, earlier);
    const unplaced = new Map(rows);
    const kept = earlier.flatMap((fields, at) => {
      const globalId = globalIdOf(fields);
      const merged = unplaced.delete(globalId) && rows.get(globalId);
      if (merged) return elementOf({ ...fields, ...merged });
      // A copy that the user made of an imported element is the user's own.
      return !globalId || rows.has(globalId) ? [given[at]] : [];
    });
    return { ...report, elements: [...kept, ...[...unplaced.values()].map(elementOf)] };
  });
}
