import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { EDITIONS } from '@charline/project';
import { z } from 'zod';
import { readings } from './readings';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder)
    throw new Error('The charline package is incomplete: package.json is missing.');
  return findRoot(dirname(folder));
}

const ROOT = findRoot(__dirname);

/** A file or folder of the package, wherever that is installed. */
export const packagePath = (...steps: string[]): string => join(ROOT, ...steps);

export const packageVersion = (): string =>
  (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;

/** Reads and validates one of the package's JSON files; a fault names the file. */
export function readValidated<T>(path: string, schema: z.ZodType<T>): T {
  try {
    // A file is read once, so zod would spend more on compiling its schema than that saves.
    return schema.parse(JSON.parse(readFileSync(path, 'utf8')), { jitless: true });
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : String(error);
    throw new Error(`${path} is not valid:\n${cause}`, { cause: error });
  }
}

/** Data of the package that is loaded when it is first asked for. */
export function once<T>(load: () => T): () => T {
  let data: T | undefined;
  return () => (data ??= load());
}

/** A file of `knowledge/`, read and validated when it is first asked for. */
export function knowledgeFile<T>(name: string, schema: z.ZodType<T>): () => T {
  const load = once(() => readValidated(packagePath('knowledge', name), schema));
  return () => {
    readings()?.push({ file: name });
    return load();
  };
}

export const confirmationSchema = z.enum(['confirmed', 'unconfirmed']);

/** What every table says of itself: where it is from, and for each edition whether it was checked against a source. */
export const provenanceFields = {
  citation: z.string(),
  source: z.string(),
  editions: z.partialRecord(z.enum(EDITIONS), confirmationSchema),
};
