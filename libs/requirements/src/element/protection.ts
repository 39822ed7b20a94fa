import { ibcTable } from '@charline/knowledge';
import { type Finding, measure, withinLimit } from '@charline/result';
import type { Decision } from '@charline/rules';
import { cellOf, type Code, limitOf } from '../code/code';
import { finding, unsettled } from '../code/findings';
import { adding, worded } from '../code/notes';
import type { Provision } from '../code/provisions';

/** The protection of a fully covered face: Table 722.7.1(1), read at the next rating up, or the least of 602.4. */
export function fullProtection(ratingMinutes: number, code: Code): Provision<number> {
  const least = limitOf(code, 'leastProtectionMinutes');
  const rows = [...ibcTable('722.7.1(1)').rows.keys()];
  const row = rows.find((hours) => parseFloat(hours) * 60 >= ratingMinutes) ?? rows.at(-1) ?? '';
  const tabulated = cellOf(code, '722.7.1(1)', row, 'protection') as Provision<number>;
  return ratingMinutes > 0 && tabulated.value >= least.value ? tabulated : least;
}

export interface Protection {
  readonly minutes: number;
  readonly verdicts: readonly Finding[];
}

/** Compares the protection that an element has with the most that the rules ask for. */
export function judgeProtection(
  rules: readonly Decision<{ least?: string }>[],
  { providedMinutes: provided, unlikeFaces }: { providedMinutes: number; unlikeFaces: boolean },
  full: Provision<number>,
  code: Code,
): Protection {
  const demands = rules
    .map((rule) => {
      const key = rule.params.least ?? '';
      return { ...rule, needed: key === 'fullProtectionMinutes' ? full : limitOf(code, key) };
    })
    .sort((one, other) => other.needed.value - one.needed.value);
  const doubts = demands
    .filter(({ missing, needed }) => missing.length > 0 && needed.value > provided)
    .map(({ note, missing }) => unsettled('protection', note.citation, missing));
  const governing = demands.find(({ missing }) => missing.length === 0);
  if (!governing) return { minutes: 0, verdicts: doubts };
  const { needed, note } = governing;
  const required = worded(note, code, { needed: `${needed.value} min` }, [needed]);
  const verdict = finding(
    'protection',
    needed.value === 0 || withinLimit(needed.value / provided) ? 'satisfied' : 'not-satisfied',
    adding(
      required,
      `${unlikeFaces ? 'Its weaker face' : 'It'} has ${provided > 0 ? `${provided} min` : 'none'}.`,
    ),
    {
      ...(provided > 0 && { ratio: needed.value / provided }),
      figures: [
        { id: 'required', label: 'Protection required', quantity: measure(needed.value, 'min') },
        { id: 'provided', label: 'Protection provided', quantity: measure(provided, 'min') },
      ],
    },
  );
  return { minutes: needed.value, verdicts: [verdict, ...doubts] };
}
