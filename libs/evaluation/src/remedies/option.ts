import type { Change, Element } from '@charline/project';
import type { UnitSystem } from '@charline/result';

export interface Option {
  /** An imperative, in lower case and without its full stop. */
  readonly action: string;
  readonly change: Change;
  /** The change gives no strength, so it may leave the element failing at normal temperature. */
  readonly fireOnly?: boolean;
}

/** What a search for one kind of remedy has to go on. */
export interface Search {
  readonly element: Element;
  readonly units: UnitSystem;
  /** The element's own worst ratio, as `ratioOf` gives it. */
  readonly ratio: number;
  /** The worst ratio of a changed element, in fire or at normal temperature; Infinity where it has none. */
  readonly ratioOf: (changed: Element) => number;
  /** Whether the element so changed passes in fire, whatever its normal strength. */
  readonly passesInFireWith: (change: Change) => Promise<boolean>;
  /** Whether it has the least size that the code asks of it. */
  readonly largeEnoughWith: (change: Change) => Promise<boolean>;
}

/** Finds the smallest change of one kind that passes, if there is one. */
export type Finder = (search: Search) => readonly Option[] | Promise<readonly Option[]>;
