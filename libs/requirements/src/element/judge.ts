import { type Element, isBalcony } from '@charline/project';
import { type Finding, type Requirement, showRating, showSize } from '@charline/result';
import { type Facts, missingOf, stage } from '@charline/rules';
import { z } from 'zod';
import type { Code } from '../code/code';
import { coverFacts, woodShown } from './cover';
import { findingParams, findingsOf, notesOf, ofType, possible } from '../code/findings';
import { judgeFinish } from './finish';
import type { Shown } from '../code/notes';
import { fullProtection, judgeProtection } from './protection';
import type { Ratings } from './ratings';
import { nonbearingLoad } from './wall-load';

const elements = stage(
  'elements',
  z.strictObject({
    ...findingParams,
    criterion: z.enum(['structural', 'integrity', 'insulation', 'hose-stream']).optional(),
    side: z.enum(['inside', 'outside']).optional(),
    /** The fact that holds the protection time. */
    least: z.string().optional(),
  }),
);

interface Judged {
  readonly required: Requirement;
  readonly findings: readonly Finding[];
}

const LEAST_FLOOR_FIRESTOP_MINUTES = 60;

function showTopping({ topping }: Element, { units }: Code): string {
  const material = topping?.material?.replace('-', ' ') ?? 'a material not given';
  return topping?.thickness === undefined ? material : `${showSize(topping.thickness, units)} of ${material}`;
}

function shownOf(
  element: Element,
  { rating, support }: Ratings,
  fullMinutes: number,
  outside: number,
  code: Code,
): Shown {
  return {
    rating: showRating(rating.least),
    floorFirestop: showRating(Math.max(rating.least, LEAST_FLOOR_FIRESTOP_MINUTES)),
    support: showRating(support.least),
    full: `${fullMinutes} min`,
    outside: outside > 0 ? `${outside} min` : 'none',
    topping: showTopping(element, code),
  };
}

/** Runs `rules/elements` on an element whose ratings are known. `size` is absent where there is no building. */
export async function judgeElement(
  element: Element,
  facts: readonly Facts[],
  ratings: Ratings,
  size: Finding | undefined,
  code: Code,
): Promise<Judged> {
  const { least, most } = ratings.rating;
  const full = fullProtection(ratings.tabulatedMinutes, code);
  const cover = coverFacts(element, code);
  const outcome = await elements.decide(
    [
      ...facts,
      cover,
      {
        nonbearingPlf: nonbearingLoad(element),
        fRatingMinutes: element.firestop?.fRating,
        tRatingMinutes: element.firestop?.tRating,
        ratingMinutes: least,
        mostRatingMinutes: most,
        supportMinutes: ratings.support.least,
        fullProtectionMinutes: full.value,
      },
    ],
    code.edition,
  );
  const open = possible(outcome);
  const protection = judgeProtection(ofType(open, 'protection'), cover, full, code);
  const hasFinish =
    element.kind !== 'connection' && !isBalcony(element) && (woodShown(element) ?? element.finishClass);
  const finish = size && hasFinish ? [await judgeFinish(element, facts, size, code)] : [];
  const calculated = [...protection.verdicts, ...ratings.findings, ...finish];
  const shown = shownOf(element, ratings, full.value, cover.outsideMinutes, code);
  const findings = findingsOf(outcome, code, shown, calculated);
  const needsSize = ofType(size?.status === 'undetermined' ? open : outcome.fired, 'size').length > 0;
  return {
    required: {
      minutes: most > least ? null : least,
      leastMinutes: least,
      protectionMinutes: protection.minutes,
      heavyTimber: ratings.heavyTimber,
      heavyTimberSuffices: ratings.heavyTimberSuffices,
      criteria: open.flatMap(({ params }) => params.criterion ?? []),
      fireSides: open.flatMap(({ params }) => params.side ?? []),
      reasons: ratings.reasons,
      assumptions: [...ratings.assumptions, ...notesOf(outcome, 'assumption', undefined, code)],
      // A rule can only ask for the size as a whole; its finding knows which dimension is lacking.
      missing: missingOf(
        ratings.rating.missing.map((entry) => (entry.field === 'size' && size ? size : { missing: [entry] })),
      ),
    },
    findings: size && needsSize ? findings.toSpliced(1, 0, size) : findings,
  };
}
