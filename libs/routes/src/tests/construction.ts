import { type Element, fieldLister, type Test } from '@charline/project';
import { compareJoint, compareProtection, compareSheathing, compareTopping } from './coverings';
import { compared, type Likeness, MORE, OTHER, SAME, unstated } from './likeness';
import { compareGrade, compareMaker, compareProduct, compareSection } from './timber';

export const ALL_FACES = ['top', 'bottom', 'left', 'right'] as const;

/** Where a record is silent, the least that a furnace exposes: a beam is tested under a deck. */
export const testedFaces = (test: Test): readonly string[] =>
  test.exposed ?? (test.kind === 'beam' ? ALL_FACES.slice(1) : ALL_FACES);

function compareFaces(test: Test, element: Element): Likeness {
  const tested = testedFaces(test);
  const proposed: readonly string[] = element.exposed ?? ALL_FACES;
  if (!proposed.every((face) => tested.includes(face))) return test.exposed ? OTHER : unstated('exposed');
  return tested.every((face) => proposed.includes(face)) ? SAME : MORE;
}

/** Inches. */
export const unbracedLength = ({ bracing, spans }: Element): number | undefined =>
  bracing === 'continuous' ? 0 : (bracing ?? (spans && Math.max(...spans)));

function compareBracing({ bracing }: Test, element: Element): Likeness {
  if (element.bracing === 'continuous') return SAME;
  return compared('bracing', bracing === 'continuous' ? 0 : bracing, unbracedLength(element), (one, other) =>
    other <= one ? SAME : OTHER,
  );
}

/** The comparisons that need no load, by the checklist item that each serves. */
export const ASPECTS = {
  product: compareProduct,
  section: compareSection,
  maker: compareMaker,
  grade: compareGrade,
  protection: compareProtection,
  topping: compareTopping,
  joint: compareJoint,
  sheathing: compareSheathing,
  faces: compareFaces,
  bracing: compareBracing,
} as const;

export type Aspect = keyof typeof ASPECTS;

export const ASPECT_NAMES = Object.keys(ASPECTS) as Aspect[];

// prettier-ignore
const listConstruction = fieldLister([
  'kind', 'product', 'grade', 'species', 'manufacturer', 'layup', 'size', 'width', 'depth', 'spanDirection', 'builtUp',
  'protection', 'testedProtection', 'exteriorProtection', 'otherFace', 'topping', 'sheathing', 'joint', 'keptDry',
  'exposed',
]);

/** Everything of an element that those comparisons read. */
export function constructionKey(element: Element): unknown[] {
  const key = listConstruction(element);
  if (element.kind === 'beam') key.push(element.bracing === 'continuous', unbracedLength(element));
  return key;
}

/** Everything of a test that those comparisons read, and how long it lasted. */
export const specimenKey = (test: Test): string =>
  JSON.stringify([
    [test.kind, test.product, test.grade, test.species, test.manufacturer, test.rating, test.timeReached],
    [test.layup, test.plyCount, test.thickness, test.size, test.width, test.depth],
    [test.protection, test.topping, test.sheathing, test.joint, test.keptDry, test.exposed, test.bracing],
  ]);
