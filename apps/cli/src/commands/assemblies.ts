import { extname } from 'node:path';
import {
  ASSEMBLY_SORTS,
  type Assembly,
  type AssemblyFilter,
  type AssemblyStore,
  BACKUP_LIMIT,
  EXPORT_TYPES,
  exportAssemblies,
  type ExportType,
  importAssemblies,
  NotFoundError,
  PAGE_SIZE,
  type SearchRequest,
} from '@charline/assemblies';
import { inFile, InputError, nearest, quoted, refusal } from '@charline/input';
import type { UnitSystem } from '@charline/result';
import { type Command, Option } from 'commander';
import { readInput, writeOutput } from '../files';
import { choiceOption, unitsOption } from '../options';
import { printJson } from '../print-json';
import { assemblyLines, facetLines, importLines, pageLines } from '../terminal/assemblies';
import { print } from '../terminal/layout';
import { withStore } from '../with-store';

interface OutputOptions {
  readonly json?: boolean;
  readonly units?: UnitSystem;
}

type SearchOptions = OutputOptions &
  Omit<AssemblyFilter, 'exposure'> &
  Pick<SearchRequest, 'sort' | 'first' | 'after'> &
  Partial<Record<'exposed' | 'protected' | 'facets', boolean>> & { rating?: string; maker?: string };

const listed = (typed: string, before: string[] = []) => [...before, ...typed.split(',')];
const numbers = (typed: string, before: number[] = []) => [...before, ...typed.split(',').map(Number)];

/** The problems of a search, by the options that the user typed. */
function byOption(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  throw new InputError(
    error.problems.map(({ path, message }) => {
      const name = String(path[0] === 'filter' ? path[1] : path[0]);
      const option = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
      return { path: name === 'search' ? [] : [option], message };
    }),
  );
}

async function search(words: string[], options: SearchOptions): Promise<void> {
  const {
    json,
    facets,
    units,
    sort,
    first,
    after,
    exposed,
    protected: covered,
    rating,
    maker,
    ...rest
  } = options;
  const exposure = exposed ? 'exposed' : covered ? 'protected' : undefined;
  const filter = { minRating: rating, manufacturer: maker, exposure, ...rest };
  const page = await withStore((store) =>
    store.search({ search: words.join(' '), filter, sort, first, after, units }).catch(byOption),
  );
  if (json) await printJson(page);
  else print([...pageLines(page), ...(facets ? facetLines(page) : [])]);
}

async function find(store: AssemblyStore, id: string, units?: UnitSystem): Promise<Assembly> {
  const assembly = await store.get(id, units);
  if (assembly) return assembly;
  const ids = [...(await store.documents()), ...(await store.catalogue())].map(({ _id }) => _id);
  const guess = nearest(id, ids);
  throw new NotFoundError(
    `There is no record ${quoted(id)}. ${guess ? `Did you mean ${guess}?` : 'charline assemblies search lists them.'}`,
  );
}

async function show(id: string, { json, units }: OutputOptions): Promise<void> {
  const assembly = await withStore((store) => find(store, id, units));
  if (json) await printJson(assembly);
  else print(assemblyLines(assembly));
}

async function importFile(file: string, { json, dryRun }: OutputOptions & { dryRun?: boolean }) {
  const content = await readInput(file, BACKUP_LIMIT);
  const report = await inFile(file, () => withStore((store) => importAssemblies(store, content, { dryRun })));
  if (json) await printJson(report);
  else print(importLines(report));
}

function typeOf(file: string): ExportType {
  const type = EXPORT_TYPES.find((name) => `.${name}` === extname(file).toLowerCase());
  if (type) return type;
  throw refusal('End the name in .json, .csv or .xlsx, or give --format.', { file });
}

async function exportFile(
  named: string | undefined,
  { output = named, format, all }: { output?: string; format?: ExportType; all?: boolean },
): Promise<void> {
  const type = format ?? (output === undefined ? 'json' : typeOf(output));
  if (type === 'xlsx' && output === undefined)
    throw refusal('Name a file for the workbook, as in -o tests.xlsx.');
  const warn = (message: string) => console.error(`charline: ${message}`);
  const content = await withStore((store) => exportAssemblies(store, type, { shipped: all, warn }));
  if (output === undefined) return void process.stdout.write(content);
  await writeOutput(output, content);
  print([`Wrote ${output}.`]);
}

async function remove(id: string): Promise<void> {
  await withStore(async (store) => store.delete(id, (await find(store, id)).version));
  print([`Deleted ${quoted(id)}.`]);
}

function defineSearch(assemblies: Command): void {
  assemblies
    .command('search')
    .description('find fire tests; a list such as --kind floor,roof means any of them')
    .argument('[text...]', 'words, such as "2 hour 5-ply exposed CLT floor"')
    .option('--kind <kinds>', 'floor, roof, wall, beam, column, tie, connection or penetration', listed)
    .option('--product <products>', 'clt, nlt, glulam, ...', listed)
    .option('--min-rating <time>', 'the least rating, such as "2 h"; a time reached is not a rating')
    .addOption(new Option('--rating <time>', 'the same as --min-rating').conflicts('minRating'))
    .option('--plies <counts>', 'the number of plies', numbers)
    .option('--min-thickness <length>', 'such as "5 in"')
    .option('--max-thickness <length>', 'such as "175 mm"')
    .option('--manufacturer <words>', "words of the maker's name")
    .addOption(new Option('--maker <words>', 'the same as --manufacturer').conflicts('manufacturer'))
    .addOption(new Option('--exposed', 'bare timber only').conflicts('protected'))
    .option('--protected', 'protected timber only')
    .option('--topping <materials>', 'concrete, gypsum-concrete, ... or none', listed)
    .option('--joint <types>', 'half-lap, spline, butt or tongue-and-groove', listed)
    .option('--standard <standards>', 'ASTM E119, UL 263, ULC S101, ...', listed)
    .option(
      '--evidence <kinds>',
      'laboratory-report, published-research, manufacturer-claim or press-account',
      listed,
    )
    .option('--origin <origin>', 'shipped, or user for your own records')
    .addOption(choiceOption('--sort <order>', 'rating if absent', ASSEMBLY_SORTS))
    .option(
      '--first <count>',
      `records a page: ${PAGE_SIZE.usual} if absent, ${PAGE_SIZE.most} at most`,
      Number,
    )
    .option('--after <cursor>', 'the page after this cursor')
    .option('--facets', 'count the matches by each filter')
    .option('--json', 'print the page as JSON')
    .addOption(unitsOption())
    .action(search);
}

export function defineAssemblies(program: Command): void {
  const assemblies = program
    .command('assemblies')
    .description('search fire tests, and keep your own records');
  defineSearch(assemblies);
  assemblies
    .command('show')
    .description('print one record with its limitations and sources')
    .argument('<id>')
    .option('--json', 'print it as JSON')
    .addOption(unitsOption())
    .action(show);
  assemblies
    .command('import')
    .description('add or replace your records, by id; nothing is written unless the whole file is valid')
    .argument('<file>', 'JSON, YAML, CSV or XLSX')
    .option('--dry-run', 'say what would change, and write nothing')
    .option('--json', 'print the report as JSON')
    .action(importFile);
  assemblies
    .command('export')
    .description('write your records as a file that import reads')
    .argument('[file]', '.json, .csv or .xlsx; standard output if absent')
    .option('-o, --output <file>', 'the same as [file]')
    .addOption(choiceOption('--format <format>', "in place of the file's ending", EXPORT_TYPES))
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .option('--all', 'include the shipped records')
    .action(exportFile);
  assemblies.command('delete').description('delete one of your records').argument('<id>').action(remove);
}
