import { fold, InputError, nearest, type Problem, quoted, SpellingError } from '@charline/input';
import type { Cell, ProvisionUnit } from '@charline/knowledge';
import { type Amendment, choiceReader, type Dimension, type Edition, readSigned } from '@charline/project';
import type { Note, UnitSystem } from '@charline/result';
import { modelProvisions, type Provision, showValue } from './provisions';

export interface Override {
  readonly model: Provision;
  readonly local: Provision;
}

const quantity =
  (dimension: Dimension, size = 1) =>
  (typed: string): number =>
    readSigned(typed, [dimension], 'non-negative') / size;

const figure =
  (pattern: RegExp, example: string) =>
  (typed: string): number => {
    const digits = pattern.exec(typed)?.[1];
    if (digits === undefined) throw new SpellingError(`${quoted(typed)} is not ${example}.`);
    return Number(digits);
  };

const READERS: Record<ProvisionUnit, (typed: string) => Cell> = {
  h: quantity('time', 60),
  min: quantity('time'),
  ft: quantity('length', 12),
  in: quantity('length'),
  sf: quantity('area'),
  '%': figure(/^(\d+(?:\.\d+)?) ?(?:%|percent)$/i, 'a percentage such as 100%'),
  stories: figure(/^(\d+)(?: ?(?:story|stories|storeys?))?$/i, 'a number of stories such as 9'),
  '': figure(/^(\d*\.?\d+)$/, 'a factor such as 0.75'),
  class: choiceReader(['A', 'B', 'C'], { A: ['Class A'], B: ['Class B'], C: ['Class C'] }),
};

const WORDS = new Map<string, Cell>([
  ['ul', 'UL'],
  ['unlimited', 'UL'],
  ['np', 'NP'],
  ['notpermitted', 'NP'],
]);

/** Only the tables of height, stories and area can be unlimited or not permitted. */
const takesWords = ({ name }: Provision): boolean => /^Table (504\.[34]|506\.2) /.test(name);

const readValue = (typed: string, model: Provision): Cell =>
  (takesWords(model) ? WORDS.get(fold(typed)) : undefined) ?? READERS[model.unit](typed);

const lookupName = (name: string): string => fold(name).replace(/^(ibc)?(section)?/, '');

function unknownProvision(typed: string, names: readonly string[]): string {
  const byWords = new Map(names.map((name) => [name.replace(/^[\d.]+ /, ''), name]));
  const guess = nearest(typed, names) ?? byWords.get(nearest(typed, byWords.keys()) ?? '');
  const hint = guess ? `Did you mean "${guess}"?` : 'Name one such as "Table 504.4 B S IV-C".';
  return `${quoted(typed)} is not a provision that can be amended. ${hint} docs/code-requirements.md lists them.`;
}

/** A project's overrides by provision name, or an `InputError` with every one that cannot be read. */
export function readAmendments(amendments: readonly Amendment[], edition: Edition): Map<string, Override> {
  const overrides = new Map<string, Override>();
  if (amendments.length === 0) return overrides;
  const known = new Map(modelProvisions(edition).map((model) => [lookupName(model.name), model]));
  const names = [...known.values()].map(({ name }) => name);
  const problems: Problem[] = [];
  amendments.forEach(({ provision, value, citation }, index) => {
    const refuse = (field: keyof Amendment, message: string) =>
      void problems.push({ path: ['amendments', index, field], message });
    const model = known.get(lookupName(provision));
    if (!model) return refuse('provision', unknownProvision(provision, names));
    if (overrides.has(model.name)) return refuse('provision', `"${model.name}" is amended twice. Keep one.`);
    try {
      const local = { ...model, value: readValue(value, model), unconfirmed: false, amendedBy: citation };
      overrides.set(model.name, { model, local });
    } catch (error) {
      if (!(error instanceof SpellingError)) throw error;
      refuse('value', error.message);
    }
  });
  if (problems.length > 0) throw new InputError(problems);
  return overrides;
}

export const overrideNote = ({ model, local }: Override, units: UnitSystem): Note => ({
  message: `${model.inWords()} is amended to ${showValue(local, units)}; the model code has ${showValue(model, units)}.`,
  citation: local.amendedBy,
  provisions: [model.name],
  ...(model.unconfirmed && { unconfirmed: true }),
});
