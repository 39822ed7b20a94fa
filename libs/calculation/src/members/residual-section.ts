import { centroidShift, residualDimension, unevenResidual, unevenShift } from '@charline/mechanics';
import type { Element } from '@charline/project';
import type { Loaded } from '../cross-section';
import { type Char, charOn, type Face, FACES } from '../timber/char';
import type { Timber } from '../timber/design-values';
import type { Size } from '../timber/size';
import type { Strength } from '../timber/strength-factors';
import { number, RESIDUAL, type Term, type Topic } from '../worksheet';

/** A beam, column or tie before the fire. */
export interface Member extends Loaded {
  readonly timber: Timber;
}

/** A member with what the char leaves of it: all that a check needs. */
export interface CharredMember extends Member {
  readonly char: Char;
  readonly strength: Strength;
  /** The char on each face that burns into the width, and into the depth. */
  readonly faces: Readonly<Record<keyof Size, readonly Char[]>>;
  readonly left: Size;
  readonly area: Term;
}

export const exposedFaces = ({ exposed }: Element) => FACES.filter((face) => exposed?.includes(face) ?? true);

/** What is left of a dimension after the `losses` from its faces. `usual` is printed where there are none. */
export function leftOf(
  topic: Topic,
  [symbol, label]: readonly [string, string],
  whole: Term,
  losses: readonly Term[],
  usual: Term,
): Term {
  const [one = usual, other = one] = losses;
  return one === other
    ? topic.work(symbol, 'in', label, residualDimension, whole, number(losses.length), one)
    : topic.work(symbol, 'in', label, unevenResidual, whole, one, other);
}

/** Each exposed face loses its effective char depth. NDS 16.2.1. */
export function charred(
  { element, size, actions, timber }: Member,
  char: Char,
  strength: Strength,
): CharredMember {
  const charsOn = (...pair: Face[]) =>
    exposedFaces(element)
      .filter((face) => pair.includes(face))
      .map((face) => charOn(char, face));
  const faces = { width: charsOn('left', 'right'), depth: charsOn('top', 'bottom') };
  const left = (symbol: string, label: string, way: keyof Size) => {
    const losses = faces[way].map(({ effective }) => effective);
    return leftOf(RESIDUAL, [symbol, label], size[way], losses, char.effective);
  };
  const width = left('b_f', 'Width left', 'width');
  const depth = left('d_f', 'Depth left', 'depth');
  const area = RESIDUAL.product('A_f', 'in2', 'Area', width, depth);
  return { element, size, actions, timber, char, strength, faces, left: { width, depth }, area };
}

/** How far the centroid moves, where two opposite faces do not char alike. */
export function shiftOf([one, other]: readonly Char[], mark: string): Term | undefined {
  if (!one || one === other) return undefined;
  const label = 'Shift of the centroid';
  return other
    ? RESIDUAL.work(`e_c${mark}`, 'in', label, unevenShift, one.effective, other.effective)
    : RESIDUAL.work(`e_c${mark}`, 'in', label, centroidShift, one.effective);
}
