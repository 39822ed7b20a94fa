import { type Element, isExterior, type Subject, SUBJECTS } from '@charline/project';
import type { NotExamined } from '@charline/result';
import { stage } from '@charline/rules';
import { z } from 'zod';
import { isWalledOff } from './facts';
import type { Code } from '../code/code';
import { buildingFacts } from '../code/facts';
import { possible } from '../code/findings';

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
  connections: ({ kind }) => kind === 'connection',
  'exterior-walls': (element) => element.kind === 'wall' && isExterior(element),
  enclosures: serving('shaft', 'exit-stair', 'hoistway'),
  'unit-separations': serving('unit-separation'),
  'occupancy-separations': serving('occupancy-separation', 'fire-area-separation', 'fire-wall'),
};

/** What the code asks of the building, or may, that neither an element nor `byOthers` stands for. */
export async function notExamined(code: Code): Promise<NotExamined[]> {
  const { building, elements, byOthers = [] } = code.project;
  if (!building) return [];
  const { stories, basements = 0, podiumStories, occupancy, fireAreas = [] } = building;
  const outcome = await subjects.decide(
    {
      ...buildingFacts(code),
      covered: SUBJECTS.filter(
        (subject) => byOthers.some((part) => part.subject === subject) || elements.some(STANDS_FOR[subject]),
      ),
      levels: stories && stories + basements,
      ownLevels: stories && (podiumStories ? stories - podiumStories : stories + basements),
      groups: occupancy && new Set(occupancy).size,
      divided: fireAreas.length > 1 || fireAreas.some((area) => isWalledOff(area, building)),
    },
    code.edition,
  );
  return SUBJECTS.flatMap((id) => {
    const rule = possible(outcome).find(({ params }) => params.subject === id);
    if (!rule) return [];
    const { message, citation, unconfirmed } = rule.note;
    return { id, message, citation, rule: rule.note.rule, ...(unconfirmed && { unconfirmed }) };
  });
}
