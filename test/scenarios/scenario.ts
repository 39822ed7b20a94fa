// Reads the scenarios in this folder. README.md here describes their form.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

const read = (file) => parse(readFileSync(join(__dirname, file), 'utf8'));
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

const SAMPLES = read('samples.yaml');

/** A value with each `like` in it replaced by the fields of that sample. */
export function expanded(value) {
  if (Array.isArray(value)) return value.map(expanded);
  if (!isObject(value)) return value;
  const { like, ...own } = value;
  if (like !== undefined && !SAMPLES[like]) throw new Error(`samples.yaml has no ${like}.`);
  const fields = Object.entries(own).map(([name, entry]) => [name, expanded(entry)]);
  return { ...expanded(SAMPLES[like]), ...Object.fromEntries(fields) };
}

/** A sample, for a test that is written in code. */
export const sample = (like, fields = {}) => expanded({ like, ...fields });

/** A case changes single fields of its scenario's `building` and `element`, and replaces anything else. */
function withCase(scenario, own, index) {
  const merged = (part) =>
    scenario[part] && own[part] ? { [part]: { ...scenario[part], ...own[part] } } : {};
  return {
    ...scenario,
    ...own,
    ...merged('building'),
    ...merged('element'),
    ...merged('expect'),
    name: `${scenario.name}: ${own.name ?? index + 1}`,
  };
}

export const SCENARIO_FILES = readdirSync(__dirname, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.yaml') && file !== 'samples.yaml')
  .sort();

/** The scenarios of a file, each case as one of its own. */
export const scenariosIn = (file) =>
  read(file)
    .flatMap(
      ({ cases, ...scenario }) => cases?.map((own, index) => withCase(scenario, own, index)) ?? scenario,
    )
    .map(({ name, clause, expect, options, element, elements = [], ...project }) => ({
      name,
      clause,
      options,
      project: expanded({
        ...project,
        elements: element ? [{ id: 'E', ...element }, ...elements] : elements,
      }),
      expectations: Object.entries(expect).map(([path, wanted]) => ({
        path:
          path.startsWith('/') || !element
            ? path.replace(/^\//, '')
            : `elements/${element.id ?? 'E'}/${path}`,
        wanted,
      })),
    }));

const KEYS = ['id', 'field', 'rule', 'symbol'];

/** What a path leads to in a result. */
export function valueAt(node, [step, ...rest]) {
  if (node === undefined || node === null) return null;
  if (step === undefined) return isObject(node) && 'unit' in node ? node.value : node;
  if (!Array.isArray(node)) return valueAt(node[step], rest);
  if (step === '*') return node.map((entry) => valueAt(entry, rest));
  return valueAt(node.find((entry) => KEYS.some((key) => entry[key] === step)) ?? node[step], rest);
}

const textOf = (value) => (typeof value === 'string' ? value : JSON.stringify(value));

/** Whether a value is what a scenario expects. */
export function agrees(found, wanted) {
  if (!isObject(wanted)) return JSON.stringify(found) === JSON.stringify(wanted);
  const { near, within, above, below, includes, excludes, ...fields } = wanted;
  const tolerance = typeof within === 'string' ? (Math.abs(near) * parseFloat(within)) / 100 : within;
  return (
    found !== null &&
    (near === undefined || Math.abs(found - near) <= tolerance) &&
    (above === undefined || found > above) &&
    (below === undefined || found < below) &&
    [includes ?? []].flat().every((text) => textOf(found).includes(text)) &&
    [excludes ?? []].flat().every((text) => !textOf(found).includes(text)) &&
    Object.entries(fields).every(([path, part]) => agrees(valueAt(found, path.split('/')), part))
  );
}
