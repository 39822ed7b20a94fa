import { type Finding, measure, type Note, withinLimit } from '@charline/result';
import type { Code } from '../code/code';
import { finding } from '../code/findings';
import { type CitedNote, restingOn } from '../code/notes';
import { type Provision, showValue } from '../code/provisions';
import type { Part } from './parts';
import type { Relief } from './reliefs';

export const MEASURES = {
  height: { citation: 'IBC Table 504.3', unit: 'ft', fields: ['height'] },
  stories: { citation: 'IBC Table 504.4', unit: 'stories', fields: ['stories'] },
  area: { citation: 'IBC 506.2, Table 506.2', unit: 'sf', fields: ['storyArea', 'stories'] },
} as const;
export type Measure = keyof typeof MEASURES;

type Falsy = false | undefined;

/** One part of the building against one limit, in one of the cases that the file leaves open. */
export interface Trial {
  /** Of whichever limit presses hardest. */
  readonly ratio: number;
  /** The ratio that the finding shows. */
  readonly shownRatio?: number;
  readonly most: number;
  readonly mostInAll?: number;
  /** The rule that chose the row of the table. */
  readonly row: CitedNote;
  /** The clauses that it rests on, beyond the table. */
  readonly clauses: readonly (string | Falsy)[];
  readonly sentences: readonly (string | Falsy)[];
  readonly figures: readonly (readonly [id: string, label: string, value: number | Falsy])[];
  readonly provisions: readonly Provision[];
  readonly reliefs: readonly Relief[];
  readonly assumptions: readonly (Note | Falsy)[];
}

export const isLimited = (most: number): boolean => most > 0 && most < Infinity;

export const ratioOf = (actual: number, most: number): number => (most === 0 ? Infinity : actual / most);

/** Hardest pressed first, and among equals the lower limit. */
export const byPressure = (
  one: Pick<Trial, 'ratio' | 'most'>,
  other: Pick<Trial, 'ratio' | 'most'>,
): number => other.ratio - one.ratio || one.most - other.most || 0;

export function showAmount(id: Measure, value: number, { units }: Code): string {
  const word = value === 0 ? 'NP' : 'UL';
  return showValue({ value: isLimited(value) ? value : word, unit: MEASURES[id].unit }, units);
}

export const conservative = (message: string, citation: string): Note => ({
  message,
  citation,
  routine: true,
});

/** The sections of 507 bear on area, and those of 510 on stories. */
function unmetSentences(id: Measure, { reliefs }: Trial, { building }: Part): string[] {
  const chapter = { area: '507', stories: '510', height: undefined }[id];
  const met = reliefs.flatMap(({ terms }) => terms.map(({ citation }) => citation));
  return (building.specialProvisions ?? [])
    .filter((section) => chapter && section.startsWith(chapter) && !met.includes(`IBC ${section}`))
    .map(
      (section) =>
        `Section ${section} does not apply to the building as it is described, so nothing is taken from it.`,
    );
}

export function verdictOf(id: Measure, trial: Trial, part: Part): Finding {
  const { building, tower, tiers, separated } = part;
  const { unit } = MEASURES[id];
  const passes = withinLimit(trial.ratio);
  const accessory = tiers.flatMap(({ accessoryNotes }) => accessoryNotes);
  const notesOf = (wanted: boolean) =>
    accessory.flatMap(({ taken, ...note }) => (taken === wanted ? note : []));
  const clauses = [MEASURES[id].citation, ...trial.clauses, ...trial.reliefs.map(({ section }) => section)];
  const sentences = [
    tower !== undefined && `Tower ${tower}:`,
    ...trial.sentences,
    ...unmetSentences(id, trial, part),
    ...(passes ? [] : new Set(notesOf(false).map(({ message }) => message))),
  ];
  const assumptions = [
    building.sprinklers === undefined &&
      conservative('No sprinkler system is given, and none would change this verdict.', 'IBC 504.1'),
    (building.occupancy?.length ?? 0) > 1 &&
      !separated &&
      conservative(
        'The occupancies are taken as nonseparated, so the most restrictive governs the whole building.',
        'IBC 508.3.2',
      ),
    ...trial.assumptions,
    ...notesOf(true),
    ...notesOf(false),
  ];
  const note = {
    ...trial.row,
    citation: [...new Set(clauses)].filter(Boolean).join(', '),
    message: sentences.filter(Boolean).join(' '),
  };
  return finding(id, passes ? 'satisfied' : 'not-satisfied', restingOn(note, trial.provisions), {
    ...(trial.shownRatio !== undefined && { ratio: trial.shownRatio }),
    figures: trial.figures.flatMap(([name, label, value]) =>
      typeof value === 'number'
        ? {
            id: name,
            label,
            quantity: measure(value, unit === 'stories' || name.endsWith('Sum') ? '' : unit),
          }
        : [],
    ),
    conditions: trial.reliefs.flatMap(({ terms }) => terms),
    assumptions: assumptions.flatMap((entry) => entry || []),
  });
}
