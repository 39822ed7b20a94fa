import { type Element, Memory, once } from '@charline/project';
import type { Missing, Section } from '@charline/result';
import type { Actions } from './actions';
import { type Char, NO_CHAR, type Strength } from './fire';
import type { Size } from './loads';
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
  /** Limits of the method that the element is past. Those of a section hold only once it chars. */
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

/** The fields of an element that make its cross-section. */
// prettier-ignore
export const SECTION_FIELDS = [
  'kind', 'product', 'species', 'grade', 'size', 'width', 'depth', 'layup', 'spanDirection', 'plies', 'exposed',
  'builtUp', 'designValues', 'minorDesignValues', 'volumeFactor',
] as const;
export type SectionFields = Pick<Element, (typeof SECTION_FIELDS)[number]>;

/** An element and what it must carry. */
export interface Loaded {
  readonly element: Element;
  readonly actions: Actions;
}

/** What some char leaves of a cross-section. */
export interface Residual {
  readonly char: Char;
  /** The structural checks; the same ones at any char. */
  trials(loaded: Loaded, strength: Strength): Trial[];
  shape(loaded: Loaded): Shape;
}

/** How the sections of one product burn. */
export interface Burning extends Obstacles {
  readonly size: Size;
  /** A panel's thickness, which the char at its joints must not cross. */
  readonly thickness?: Term;
  char(time: Term): Char;
  residual(char: Char): Residual;
  remarks(loaded: Loaded, timberMinutes: number): readonly Remarks[];
}

/** A cross-section after its timber has been in the fire for `time`. */
export interface Burnt {
  readonly time: Term;
  readonly residual: Residual;
}

const MOST_RATINGS = 8;

/** A cross-section under fire from one side. It knows no span or load, so elements that have it share it. */
export interface CrossSection extends Burning {
  unburnt(): Residual;
  /** By the rating and the protection time. */
  readonly rated: Memory<Burnt>;
}

/** The fields are written out, so that the sections of every product have one layout for V8. */
export const crossSection = (burning: Burning): CrossSection => ({
  size: burning.size,
  thickness: burning.thickness,
  missing: burning.missing,
  limits: burning.limits,
  char: burning.char,
  residual: burning.residual,
  remarks: burning.remarks,
  unburnt: once(() => burning.residual(NO_CHAR)),
  rated: new Memory(MOST_RATINGS),
});

/** An element, ready to be checked at any time. */
export interface Model extends Loaded {
  readonly section: CrossSection;
}

/** The checks before any fire. */
export const coldTrials = (model: Model, strength: Strength): Trial[] =>
  model.section.unburnt().trials(model, strength);

const NONE: readonly never[] = [];

/** Two lists as one. Most are empty, and then nothing is made. */
export const joined = <T>(one: readonly T[] = NONE, other: readonly T[] = NONE): readonly T[] =>
  other.length === 0 ? one : [...one, ...other];

/** What is lacking besides the values that the checks ask for. */
export const lacksOf = ({ section, actions }: Model): readonly Missing[] =>
  joined(section.missing, actions.missing);
