/** How one aspect of a design stands to the specimen's. The rules say what each match is worth. */
export interface Likeness {
  /** Absent where it is not known. */
  readonly match?: 'same' | 'more' | 'other';
  /** Fields that the record does not state. */
  readonly unstated: readonly string[];
  /** Fields that the element does not give. */
  readonly ungiven: readonly string[];
}

export const SAME: Likeness = { match: 'same', unstated: [], ungiven: [] };
export const MORE: Likeness = { ...SAME, match: 'more' };
export const OTHER: Likeness = { ...SAME, match: 'other' };

export const unstated = (field: string): Likeness => ({ unstated: [field], ungiven: [] });
export const ungiven = (field: string): Likeness => ({ unstated: [], ungiven: [field] });

/** Compares a field where both sides have it. Two unknowns are not alike. */
export function compared<T>(
  field: string,
  tested: T | undefined,
  proposed: T | undefined,
  compare: (tested: T, proposed: T) => Likeness = (one, other) => (one === other ? SAME : OTHER),
): Likeness {
  if (tested !== undefined && proposed !== undefined) return compare(tested, proposed);
  return {
    unstated: tested === undefined ? [field] : [],
    ungiven: proposed === undefined ? [field] : [],
  };
}

/** Two parts as one: a difference outweighs an unknown, and an unknown outweighs the rest. */
export function both(one: Likeness, other: Likeness): Likeness {
  if (one.match === 'other' || other.match === 'other') return OTHER;
  if (one.match && other.match) return one.match === 'more' ? one : other;
  return { unstated: [...one.unstated, ...other.unstated], ungiven: [...one.ungiven, ...other.ungiven] };
}

/** Half a millimetre: 35 mm is 1-3/8 in, and 610 mm is 24 in. */
export const ROUNDING_INCHES = 0.02;

export function bySize(tested: number, proposed: number, rounding = ROUNDING_INCHES): Likeness {
  if (Math.abs(proposed - tested) <= rounding) return SAME;
  return proposed > tested ? MORE : OTHER;
}
