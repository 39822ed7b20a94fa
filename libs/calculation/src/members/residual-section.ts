import { residualDimension } from '@charline/mechanics';
import type { Element } from '@charline/project';
import type { Loaded } from '../cross-section';
import type { Char } from '../timber/char';
import type { Timber } from '../timber/design-values';
import type { Size } from '../timber/size';
import type { Strength } from '../timber/strength-factors';
import { number, RESIDUAL, type Term } from '../worksheet';

export const FACES = ['top', 'bottom', 'left', 'right'] as const;

/** A beam, column or tie before the fire. */
export interface Member extends Loaded {
  readonly timber: Timber;
}

/** A member with what the char leaves of it: all that a check needs. */
export interface CharredMember extends Member {
  readonly char: Char;
  readonly strength: Strength;
  /** How many faces burn into the width, and into the depth. */
  readonly faces: { readonly width: number; readonly depth: number };
  readonly left: Size;
  readonly area: Term;
}

export const exposedFaces = ({ exposed }: Element) => FACES.filter((face) => exposed?.includes(face) ?? true);

/** Each exposed face loses the effective char depth. NDS 16.2.1. */
export function charred(
  { element, size, actions, timber }: Member,
  char: Char,
  strength: Strength,
): CharredMember {
  const exposed = exposedFaces(element);
  const sides = exposed.filter((face) => face === 'left' || face === 'right').length;
  const faces = { width: sides, depth: exposed.length - sides };
  const left = (symbol: string, label: string, way: keyof Size) =>
    RESIDUAL.work(symbol, 'in', label, residualDimension, size[way], number(faces[way]), char.effective);
  const width = left('b_f', 'Width left', 'width');
  const depth = left('d_f', 'Depth left', 'depth');
  const area = RESIDUAL.product('A_f', 'in2', 'Area', width, depth);
  return { element, size, actions, timber, char, strength, faces, left: { width, depth }, area };
}
