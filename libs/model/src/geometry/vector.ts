/** In inches, with z up. */
export type Vector = readonly [x: number, y: number, z: number];
export type Triangle = readonly [Vector, Vector, Vector];
export type Range = readonly [least: number, most: number];

export const UP: Vector = [0, 0, 1];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** `from`, moved by `times` the `step`. */
export const moved = (from: Vector, step: Vector, times: number): Vector => [
  from[0] + times * step[0],
  from[1] + times * step[1],
  from[2] + times * step[2],
];

export const scaled = (vector: Vector, times: number): Vector => moved([0, 0, 0], vector, times);

export const unit = (vector: Vector): Vector => scaled(vector, 1 / Math.hypot(...vector));

/** The cosine of the lesser angle between two lines. */
export const alignment = (a: Vector, b: Vector): number => Math.abs(dot(a, b));

export const extent = ([least, most]: Range): number => most - least;

export const middle = ([least, most]: Range): number => (least + most) / 2;

export function rangeAlong(points: readonly Vector[], direction: Vector): Range {
  let [least, most] = [Infinity, -Infinity];
  for (const point of points) {
    const along = dot(point, direction);
    least = Math.min(least, along);
    most = Math.max(most, along);
  }
  return [least, most];
}

/** The entry with the highest score, the first of equals. */
export function best<T>(entries: readonly T[], score: (entry: T) => number): T | undefined {
  const scores = entries.map(score);
  return entries[scores.indexOf(scores.reduce((most, each) => Math.max(most, each), -Infinity))];
}

/** The entries under each key, in the order in which the keys first come. */
export function grouped<T, Key>(entries: readonly T[], keyOf: (entry: T) => Key): Map<Key, [T, ...T[]]> {
  const groups = new Map<Key, [T, ...T[]]>();
  for (const entry of entries) if (!groups.get(keyOf(entry))?.push(entry)) groups.set(keyOf(entry), [entry]);
  return groups;
}
