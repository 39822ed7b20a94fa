import {
  type Element,
  isBalcony,
  isExterior,
  isNoncombustible,
  type Subject,
  SUBJECTS,
} from '@charline/project';
import { type NotExamined, type Separation, showRating } from '@charline/result';
import { stage } from '@charline/rules';
import { z } from 'zod';
import { isWalledOff } from './facts';
import type { Code } from '../code/code';
import { buildingFacts } from '../code/facts';
import { possible } from '../code/findings';
import { storiesOfElement } from './placement';

const subjects = stage('not-examined', z.strictObject({ subject: z.enum(SUBJECTS) }));

const serving =
  (...uses: NonNullable<Element['servesAs']>) =>
  ({ servesAs = [] }: Element): boolean =>
    uses.some((use) => servesAs.includes(use));

/** Whether an element stands for a subject. */
const STANDS_FOR: Record<Subject, (element: Element) => boolean> = {
  floors: ({ kind }) => kind === 'floor',
  roof: ({ kind }) => kind === 'roof',
  frame: ({ kind, role }) => kind === 'column' || (kind === 'beam' && role !== 'secondary'),
  connections: (element) => element.kind === 'connection' && !isNoncombustible(element),
  'exterior-walls': (element) => element.kind === 'wall' && isExterior(element),
  enclosures: serving('shaft', 'exit-stair', 'hoistway'),
  'unit-separations': serving('unit-separation'),
  'occupancy-separations': serving('occupancy-separation', 'fire-area-separation', 'fire-wall'),
};

/** The live load of a roof that only maintenance reaches. */
const MOST_ROOF_LIVE_PSF = 20;

/** A roof that states no loads may be the occupied deck. A floor is, only if it is on the story above the top. */
function couldBeRoofDeck(element: Element, stories = Infinity): boolean {
  const { kind, loads } = element;
  if (kind === 'floor') return storiesOfElement(element).includes(stories + 1);
  return kind === 'roof' && (!loads || (loads.live ?? 0) > MOST_ROOF_LIVE_PSF);
}

/** What the code asks of the building, or may, that neither an element nor `byOthers` stands for. */
export async function notExamined(
  code: Code,
  separations: readonly Separation[] = [],
): Promise<NotExamined[]> {
  const { building, elements, byOthers = [] } = code.project;
  if (!building) return [];
  const standing = elements.filter((element) => !isBalcony(element));
  const { stories, basements = 0, podiumStories, occupancy, fireAreas = [] } = building;
  const isByOthers = (subject: string) => byOthers.some((part) => part.subject === subject);
  const hasRoof = elements.some(STANDS_FOR.roof);
  const outcome = await subjects.decide(
    {
      ...buildingFacts(code),
      covered: SUBJECTS.filter((subject) => isByOthers(subject) || standing.some(STANDS_FOR[subject])),
      levels: stories && stories + basements,
      ownLevels: stories && (podiumStories ? stories - podiumStories : stories + basements),
      groups: occupancy && new Set(occupancy).size,
      hasLevels: building.levels !== undefined,
      separated: building.mixedOccupancy === 'separated',
      roofDeckLacking:
        building.occupiableRoof === true &&
        hasRoof &&
        !isByOthers('roof') &&
        !elements.some((element) => couldBeRoofDeck(element, stories)),
      divided: fireAreas.length > 1 || fireAreas.some((area) => isWalledOff(area, building)),
    },
    code.edition,
  );
  return SUBJECTS.flatMap((id) => {
    const rule = possible(outcome).find(({ params }) => params.subject === id);
    const unserved = separations
      .filter(({ subject, elements: serving }) => subject === id && serving.length === 0 && !isByOthers(id))
      .map((separation) => ({
        ...separation,
        message: `${separation.message}: ${showRating(separation.minutes)}.`,
      }));
    const notes = [...unserved, ...(rule ? [rule.note] : [])];
    if (notes.length === 0) return [];
    return {
      id,
      message: notes.map(({ message }) => message).join(' '),
      citation: [...new Set(notes.map(({ citation }) => citation))].join('; '),
      ...(rule && { rule: rule.note.rule }),
      ...(notes.some(({ unconfirmed }) => unconfirmed) && { unconfirmed: true }),
    };
  });
}
