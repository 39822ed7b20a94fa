import { exteriorProtectionMinutes, protectionMinutes } from '@charline/knowledge';
import type { Layer } from '@charline/project';
import { type Finding, type Requirement, showRating, showSize } from '@charline/result';
import { type Facts, missingOf, stage } from '@charline/rules';
import { z } from 'zod';
import type { Code } from './code';
import type { Use } from './facts';
import { findingParams, findingsOf, notesOf, ofType, possible } from './findings';
import { judgeFinish } from './finish';
import type { Shown } from './notes';
import { fullProtection, judgeProtection } from './protection';
import type { Ratings } from './ratings';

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

/** What the code asks of an element, apart from the finding on its size. */
export interface Judged {
  readonly required: Requirement;
  readonly findings: readonly Finding[];
  readonly needsSize: boolean;
}

const LEAST_FLOOR_FIRESTOP_MINUTES = 60;

/** Whether some space declares exposed area of the kind that this element would add to. */
function countedInSpaces({ kind }: Use, { project }: Code): boolean {
  const area = kind === 'wall' || kind === 'column' ? 'exposedWall' : 'exposedCeiling';
  return project.spaces.some((space) => space[area] !== 0);
}

const isWood = ({ material }: Layer): boolean => material === 'wood-structural-panel';

/** Layers run from the fire side inward. */
const woodBeneath = (layers: readonly Layer[] = []): boolean =>
  layers.some(({ material }, index) => material === 'type-x' && layers.slice(index).some(isWood));

const coverFacts = (element: Use, code: Code) => ({
  providedMinutes: protectionMinutes(element),
  outsideMinutes: exteriorProtectionMinutes(element),
  gypsumInches: (element.protection ?? []).reduce(
    (sum, layer) => sum + (isWood(layer) ? 0 : layer.thickness),
    0,
  ),
  woodBeneath: woodBeneath(element.protection) || woodBeneath(element.exteriorProtection),
  testedProtection: element.testedProtection !== undefined,
  toppingMaterial: element.topping?.material,
  // With no topping at all, the one question about it asks for both its material and its thickness.
  toppingInches: element.topping ? element.topping.thickness : Infinity,
  concealed: element.concealed ?? false,
  concealedProtection: element.concealedProtection,
  integral: element.integral ?? false,
  countedInSpaces: countedInSpaces(element, code),
  fireRetardantTreated: element.fireRetardantTreated ?? false,
  fRatingMinutes: element.firestop?.fRating,
  tRatingMinutes: element.firestop?.tRating,
});

function showTopping({ topping }: Use, { units }: Code): string {
  const material = topping?.material?.replace('-', ' ') ?? 'a material not given';
  return topping?.thickness === undefined ? material : `${showSize(topping.thickness, units)} of ${material}`;
}

function shownOf(element: Use, { rating, support }: Ratings, fullMinutes: number, code: Code): Shown {
  const outside = exteriorProtectionMinutes(element);
  return {
    rating: showRating(rating.least),
    floorFirestop: showRating(Math.max(rating.least, LEAST_FLOOR_FIRESTOP_MINUTES)),
    support: showRating(support.least),
    full: `${fullMinutes} min`,
    outside: outside > 0 ? `${outside} min` : 'none',
    topping: showTopping(element, code),
  };
}

const showsTimber = ({ kind, product, protection, testedProtection, concealed }: Use): boolean =>
  kind !== 'connection' &&
  product !== 'light-frame' &&
  !protection?.length &&
  !testedProtection &&
  !concealed;

/** Runs `rules/elements` on an element whose ratings are known. `size` is absent where there is no building. */
export async function judgeElement(
  element: Use,
  facts: Facts,
  ratings: Ratings,
  size: Finding | undefined,
  code: Code,
): Promise<Judged> {
  const { least, most } = ratings.rating;
  const full = fullProtection(ratings.tabulatedMinutes, code);
  const cover = coverFacts(element, code);
  const outcome = await elements.decide(
    {
      ...facts,
      ...cover,
      ratingMinutes: least,
      mostRatingMinutes: most,
      supportMinutes: ratings.support.least,
      fullProtectionMinutes: full.value,
    },
    code.edition,
  );
  const open = possible(outcome);
  const protection = judgeProtection(ofType(open, 'protection'), cover.providedMinutes, full, code);
  const finish = size && showsTimber(element) ? [await judgeFinish(element, facts, size, code)] : [];
  const calculated = [...protection.verdicts, ...ratings.findings, ...finish];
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
    findings: findingsOf(outcome, code, shownOf(element, ratings, full.value, code), calculated),
    needsSize: ofType(size?.status === 'undetermined' ? open : outcome.fired, 'size').length > 0,
  };
}
