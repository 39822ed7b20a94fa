import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CORE_SCHEMA, load } from 'js-yaml';

export const readYaml = (file) => load(readFileSync(join(__dirname, file), 'utf8'), { schema: CORE_SCHEMA });
export const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

const SAMPLES = readYaml('samples.yaml');

/** A value with each `like` in it replaced by the fields of that sample, and without the fields set to null. */
export function expanded(value) {
  if (Array.isArray(value)) return value.map(expanded);
  if (!isObject(value)) return value;
  const { like, ...own } = value;
  if (like !== undefined && !SAMPLES[like]) throw new Error(`samples.yaml has no ${like}.`);
  return Object.fromEntries(
    Object.entries({ ...expanded(SAMPLES[like]), ...own })
      .filter(([, entry]) => entry !== null)
      .map(([name, entry]) => [name, expanded(entry)]),
  );
}

/** A sample, for a test that is written in code. */
export const sample = (like, fields = {}) => expanded({ like, ...fields });
