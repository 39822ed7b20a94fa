import type { Missing, Section } from '@charline/result';
import type { Char, Strength } from './fire';
import type { Gravity } from './loads';
import type { Remark, Term } from './term';
import type { Trial } from './trial';

/** What a part of a calculation has to say besides its numbers. */
export interface Remarks {
  readonly conditions?: readonly (Remark | false | undefined)[];
  readonly assumptions?: readonly (Remark | false | undefined)[];
  readonly warnings?: readonly (Remark | false | undefined)[];
}

/** What stands between a calculation's checks and a pass. */
export interface Obstacles {
  readonly missing?: readonly Missing[];
  /** Limits of the method that the element is past. */
  readonly limits?: readonly Remark[];
}

/** A cross-section in inches. */
export interface Shape extends Pick<Section, 'form' | 'exposed'> {
  readonly width: number;
  readonly depth: number;
  readonly residualWidth: number;
  readonly residualDepth: number;
  readonly outline?: readonly (readonly [x: number, y: number])[];
  readonly plies?: Section['plies'];
}

/** An element under fire from one side, ready to be checked at any time. */
export interface Model extends Obstacles {
  readonly gravity: Gravity | undefined;
  /** A panel's thickness, which the char at its joints must not cross. */
  readonly thickness?: Term;
  char(time: Term): Char;
  /** The structural checks; the same ones at any char. */
  trials(char: Char, strength: Strength): Trial[];
  shape(char: Char): Shape;
  remarks(timberMinutes: number): readonly Remarks[];
}
