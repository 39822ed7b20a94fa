import { studyChar } from '@charline/evaluation';
import { InputError, type Problem, refusal } from '@charline/input';
import { CHAR_SPECIES, type CharStudyInput } from '@charline/project';
import type { UnitSystem } from '@charline/result';
import type { Command } from 'commander';
import { unitsOption } from '../options';
import { printJson } from '../print-json';
import { charLines } from '../terminal/char';
import { print } from '../terminal/layout';

type Lists = Record<'time' | 'exposed' | 'behindChar' | 'opening', string[]>;
type Texts = Record<'species' | 'density' | 'moisture' | 'product' | 'layup' | 'member' | 'room', string>;
type CharOptions = Partial<Lists & Texts> & { readonly json?: boolean; readonly units: UnitSystem };

const EXAMPLES = `
Examples:
  charline char --species "Douglas fir" --density "30 pcf" --time 45min 1h
  charline char --time 8min --member 38x250mm --exposed bottom left right --room 5x10x3m \\
    --opening 2x1.5m 3x1.5m --roof-opening-factor 2.4 --fire-load "51000 MJ" --units si`;

/** Entries set apart by commas or given as words of their own; a unit may be a word after its number. */
function entries(value: string, before: readonly string[] = []): string[] {
  const last = before.at(-1);
  return last && /\d$/.test(last) && /^[a-z]/i.test(value)
    ? entries(`${last} ${value}`, before.slice(0, -1))
    : [...before, ...value.split(',').filter((entry) => entry.trim())];
}

/** `5 x 10 x 3 m` as named quantities. A number without a unit takes the last one's. */
function dimensions(flag: string, typed: string, names: readonly string[]): Record<string, string> {
  const sizes = typed.split(/[x×]/i).map((size) => size.trim());
  if (sizes.length !== names.length || sizes.includes(''))
    throw refusal(
      `Give ${names.join(' x ')} with a unit, as in "${[3, 4, 5].slice(-names.length).join(' x ')} ft".`,
      { file: flag },
    );
  const unit = /\D*$/.exec(sizes.at(-1) ?? '')?.[0] ?? '';
  return Object.fromEntries(
    sizes.map((size, index) => [names[index], /\d$/.test(size) ? `${size}${unit}` : size]),
  );
}

const unlessEmpty = (group: object): object | undefined =>
  Object.values(group).some((value) => value !== undefined) ? group : undefined;

function studyInput(options: Partial<Lists & Texts>): CharStudyInput {
  const { time, species, density, moisture, product, layup, behindChar, ...geometry } = options;
  const { member, exposed, room, opening, ...fire } = geometry;
  if (exposed && !member) throw refusal('Give the --member whose faces these are.', { file: '--exposed' });
  return {
    times: time,
    species,
    density,
    moisture,
    product,
    layup,
    behindChar,
    member: member && { ...dimensions('--member', member, ['width', 'depth']), exposed },
    compartment: unlessEmpty({
      ...fire,
      ...(room && dimensions('--room', room, ['length', 'width', 'height'])),
      openings: opening?.map((size) => dimensions('--opening', size, ['width', 'height'])),
    }),
  } as CharStudyInput;
}

const FLAGS: Readonly<Record<string, string>> = {
  times: 'time',
  openings: 'opening',
  'member.width': 'member',
  'member.depth': 'member',
  'compartment.length': 'room',
  'compartment.width': 'room',
  'compartment.height': 'room',
};

/** A problem placed at the option that the user typed, not at the field that it fills. */
function atOption({ path, message }: Problem): Problem {
  const names = path.filter((step) => typeof step === 'string').slice(0, 2);
  const name = FLAGS[names.join('.')] ?? FLAGS[names.at(-1) ?? ''] ?? names.at(-1) ?? '';
  return { file: `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`, path: [], message };
}

async function run({ json, units, ...options }: CharOptions): Promise<void> {
  const input = studyInput(options);
  try {
    const study = studyChar(input, { units });
    if (json) await printJson(study);
    else print(charLines(study));
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.problems.map(atOption)) : error;
  }
}

/** What is no number stays text, for the schema to refuse. */
const numeric = (typed: string): number | string => (Number.isFinite(Number(typed)) ? Number(typed) : typed);

export function defineChar(program: Command): void {
  program
    .command('char')
    .description('char depths and temperatures by the published models, for research; never a rating')
    .option('--time <times...>', 'since the fire began; 30, 60, 90 and 120 min if absent', entries)
    .option('--species <name>', CHAR_SPECIES.join(', '))
    .option('--density <density>', 'dry mass per volume, such as "30 pcf"')
    .option('--moisture <percent>', 'moisture content, such as 12%')
    .option('--product <name>', 'glulam (if absent), sawn or lvl, for the Eurocode')
    .option('--layup <plies>', 'CLT plies, such as "5 x 1-3/8 in"')
    .option('--member <size>', 'width x depth, such as "6-3/4 x 24 in"; reports what is left')
    .option('--exposed <faces...>', 'any of top, bottom, left, right; all if absent', entries)
    .option('--behind-char <distances...>', 'where to report the wood temperature', entries)
    .option('--room <size>', 'length x width x height of a compartment, such as "5 x 10 x 3 m"')
    .option('--opening <sizes...>', 'width x height of each window and door', entries)
    .option('--opening-factor <m^0.5>', 'in place of the openings', numeric)
    .option('--roof-opening-factor <f>', "Hadvig's multiplier for openings in the roof", numeric)
    .option('--fire-load <heat>', 'of all the fuel, such as "51000 MJ"')
    .option('--fire-load-per-floor-area <heat>', 'such as "511 MJ/m2"')
    .option('--fire-load-per-surface-area <heat>', 'per area of floor, walls and ceiling together')
    .option('--enclosure <type>', "Hadvig's type, A (if absent) to H")
    .option('--thermal-inertia <b>', "the Eurocode's b in J/(m2 s^0.5 K); 1160 if absent", numeric)
    .option('--fuel <name>', 'wood (if absent) or plastic')
    .option('--json', 'print the whole result as JSON')
    .addOption(unitsOption())
    .addHelpText('after', EXAMPLES)
    .action(run);
}
