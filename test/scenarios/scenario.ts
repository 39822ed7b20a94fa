// Reads the scenarios in this folder. README.md here describes their form.
import { readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { expanded, readYaml } from './samples';

/** What a case changes field by field, and a column may set. */
const PARTS = ['building', 'element', 'test', 'space'];

function withCase(scenario, own) {
  const merged = [...PARTS, 'expect']
    .filter((part) => scenario[part] && own[part])
    .map((part) => [part, { ...scenario[part], ...own[part] }]);
  const name = [scenario.name, own.name].filter(Boolean).join(': ');
  return { ...scenario, ...own, ...Object.fromEntries(merged), name };
}

const isGiven = (heading) => PARTS.includes(heading.split('.')[0]);

function cellAsCase(heading, cell) {
  if (heading === 'name') return { name: cell };
  if (!isGiven(heading)) return { expect: { [heading]: cell } };
  const [part, field] = heading.split('.');
  return { [part]: field ? { [field]: cell } : cell };
}

/** A row without a name goes by what it gives. */
function rowAsCase(columns, row) {
  if (row.length !== columns.length) throw new Error(`${JSON.stringify(row)} does not fit ${columns}.`);
  const own = columns.map((heading, at) => cellAsCase(heading, row[at])).reduce(withCase, {});
  const given = row.filter((_, at) => isGiven(columns[at]));
  return { ...own, name: own.name || JSON.stringify(given).slice(1, -1).replaceAll('"', '') };
}

function casesOf({ cases = [], columns, rows = [], each = {}, ...scenario }) {
  const variations = [
    ...rows.map((row) => rowAsCase(columns, row)),
    ...cases.map((own, index) => ({ name: `${index + 1}`, ...own })),
  ];
  return Object.entries(each).reduce(
    (all, [heading, cells]) =>
      all.flatMap((one) => cells.map((cell) => withCase(one, rowAsCase([heading], [cell])))),
    variations.length > 0 ? variations.map((own) => withCase(scenario, own)) : [scenario],
  );
}

function projectOf({ element, test, space, elements = [], ...project }) {
  return expanded({
    ...project,
    elements: element ? [{ id: 'E', ...element }, ...elements] : elements,
    ...(test && { tests: [test, ...(project.tests ?? [])] }),
    ...(space && { spaces: [{ id: 'A', ...space }, ...(project.spaces ?? [])] }),
  });
}

function runnable({ name, clause, options, under, within, expect = {}, refused, ...given }) {
  const project = projectOf(given);
  const start = [given.element && `elements/${project.elements[0].id}`, under].filter(Boolean);
  const expectations = Object.entries(expect).map(([path, wanted]) => ({
    path: path.startsWith('/') ? path.slice(1) : [...start, path].join('/'),
    wanted: within && typeof wanted === 'number' ? { near: wanted, within } : wanted,
  }));
  return { name, clause, options, project, expectations, refused };
}

export const SCENARIO_FILES = readdirSync(__dirname, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.yaml') && file !== 'samples.yaml')
  .map((file) => file.replaceAll(sep, '/'))
  .sort();

/** The scenarios of a file, each case and row as one of its own. */
export const scenariosIn = (file) => readYaml(file).flatMap(casesOf).map(runnable);
