import { bendsOverSupport } from '@charline/calculation';
import type { Element, Test } from '@charline/project';
import { compareJoint, compareProtection, compareSheathing, compareTopping } from './coverings';
import { both, compared, type Likeness, MORE, OTHER, SAME, unstated } from './likeness';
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

/** Inches. An edge whose bracing is not given is held at the supports alone. */
function unbracedLength(element: Element, edge: 'bracing' | 'bottomBracing'): number | undefined {
  const { spans, cantilevers: { left = 0, right = 0 } = {} } = element;
  const bracing = element[edge];
  return bracing === 'continuous' ? 0 : (bracing ?? (spans && Math.max(...spans, left, right)));
}

/** Each edge that the design compresses is held as closely as the specimen's compression edge was. */
function compareBracing({ bracing }: Test, element: Element): Likeness {
  const tested = bracing === 'continuous' ? 0 : bracing;
  const compare = (edge: 'bracing' | 'bottomBracing') =>
    element[edge] === 'continuous'
      ? SAME
      : compared('bracing', tested, unbracedLength(element, edge), (one, other) =>
          other <= one ? SAME : OTHER,
        );
  if (!bendsOverSupport(element)) return compare('bracing');
  const bottom = compare('bottomBracing');
  const open = element.bottomBracing === undefined && bottom !== SAME;
  return both(compare('bracing'), open ? { unstated: bottom.unstated, ungiven: ['bottomBracing'] } : bottom);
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
