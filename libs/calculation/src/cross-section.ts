import type { Element } from '@charline/project';
import type { Missing, Section } from '@charline/result';
import type { Actions } from './loads/actions';
import type { Char, Face } from './timber/char';
import type { Size } from './timber/size';
import type { Strength } from './timber/strength-factors';
import {
  type CheckId,
  collapsed,
  constant,
  type Obstacles,
  present,
  type Remarks,
  type Term,
  type WorkedCheck,
} from './worksheet';

/** A cross-section in inches. */
export interface Shape extends Pick<Section, 'form' | 'exposed'> {
  readonly width: number;
  readonly depth: number;
  readonly residualWidth: number;
  readonly residualDepth: number;
  readonly outline?: readonly (readonly [x: number, y: number])[];
  readonly plies?: Section['plies'];
}

/** An element, its size before the fire, and what it must carry. */
export interface Loaded {
  readonly element: Element;
  readonly size: Size;
  readonly actions: Actions;
}

/** An element's section under its loads, with the fire on one side. Members and each kind of panel have their own. */
export interface CrossSection extends Loaded, Obstacles {
  /** The char once the timber has been in the fire for `time`; on a panel's bottom, unless `face` says. */
  char(time: Term, face?: Face): Char;
  /** The structural checks of what the char leaves; the same ones at any char, and with none. */
  checks(char: Char, strength: Strength): WorkedCheck[];
  shape(char: Char): Shape;
  remarks(timberMinutes: number): readonly Remarks[];
}

/** What is lacking besides the values that the checks ask for. */
export const lacksOf = ({ missing = [], actions }: CrossSection): Missing[] => [
  ...missing,
  ...(actions.missing ?? []),
];

/** The checks of a section that has burnt away. */
export function burntAway({ element, actions }: Loaded, from: readonly Term[]): WorkedCheck[] {
  const { sagging, hogging, shear, axial } = actions;
  const lost = (id: CheckId, demand: Term | undefined): WorkedCheck | undefined =>
    demand && {
      id,
      ratio: collapsed(id, [demand, ...from]),
      demand,
      capacity: constant('', demand.unit, 0),
      slenderness: 0,
    };
  return present([
    lost('bending', sagging ?? hogging),
    lost('shear', shear),
    lost(element.kind === 'tie' ? 'tension' : 'compression', axial),
  ]);
}
