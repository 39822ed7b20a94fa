import { formula } from './formula';

export const simpleSpanMoment = formula('w * L^2 / 8', 'w', 'L');
export const simpleSpanShear = formula('w * L / 2', 'w', 'L');

/** A load in two parts: one always there, and one that may be on or off each span. Downward is positive. */
export interface BeamLoad {
  readonly dead: number;
  readonly variable: number;
}

/** A beam of constant section on simple supports, in any consistent units. */
export interface Beam {
  readonly spans: readonly number[];
  readonly leftCantilever?: number;
  readonly rightCantilever?: number;
  readonly uniform: BeamLoad;
  /** `at` is from the left end of the beam, its cantilever included. */
  readonly points?: readonly (BeamLoad & { readonly at: number })[];
}

/** Peak magnitudes. */
export interface BeamDemands {
  readonly sagging: number;
  readonly hogging: number;
  readonly shear: number;
  /** At a support where the beam ends, and at one that it runs over. */
  readonly endReaction: number;
  readonly interiorReaction: number;
}

/** A span or cantilever under one pattern; its point loads are in order, each `at` from its own left end. */
interface Segment {
  readonly length: number;
  readonly w: number;
  readonly points: readonly { readonly at: number; readonly force: number }[];
}

/** The cantilevers are the first and last segments, with no length where there is none. */
function segmentsOf(beam: Beam, loaded: (segment: number) => boolean): Segment[] {
  const lengths = [beam.leftCantilever ?? 0, ...beam.spans, beam.rightCantilever ?? 0];
  let waiting = beam.points?.toSorted((one, other) => one.at - other.at) ?? [];
  let start = 0;
  return lengths.map((length, index) => {
    const size = ({ dead, variable }: BeamLoad) => (loaded(index) ? dead + variable : dead);
    const own = waiting.filter(({ at }) => index === lengths.length - 1 || at <= start + length);
    const points = own.map((point) => ({ at: Math.min(point.at - start, length), force: size(point) }));
    waiting = waiting.slice(own.length);
    start += length;
    return { length, w: size(beam.uniform), points };
  });
}

const totalLoad = ({ length, w, points }: Segment): number =>
  points.reduce((sum, { force }) => sum + force, w * length);

const momentAboutRight = ({ length, w, points }: Segment): number =>
  points.reduce((sum, { at, force }) => sum + force * (length - at), (w * length ** 2) / 2);

/** 6 EI times the rotation of one end of a simply supported span. */
const endRotation = ({ length, w, points }: Segment, end: 'left' | 'right'): number =>
  points.reduce(
    (sum, { at, force }) => {
      const far = end === 'right' ? at : length - at;
      return sum + (force * far * (length ** 2 - far ** 2)) / length;
    },
    (w * length ** 3) / 4,
  );

/** The moment over each support, sagging positive, by the three-moment equation. */
function supportMoments(left: Segment, spans: readonly Segment[], right: Segment): number[] {
  // Forward elimination leaves each moment as `constant - share * next`.
  let row = { constant: -momentAboutRight(left), share: 0 };
  const rows = [row];
  spans.reduce((before, after) => {
    const pivot = 2 * (before.length + after.length) - before.length * row.share;
    const load = endRotation(before, 'right') + endRotation(after, 'left');
    row = { constant: (-load - before.length * row.constant) / pivot, share: after.length / pivot };
    rows.push(row);
    return after;
  });
  let next = momentAboutRight(right) - totalLoad(right) * right.length;
  const moments = [next];
  for (const { constant, share } of rows.reverse()) moments.push((next = constant - share * next));
  return moments.reverse();
}

/** The greatest sagging moment in a span, from the moment and shear at its left end. */
function peakSagging({ length, w, points }: Segment, moment: number, shear: number): number {
  let from = 0;
  for (const { at, force } of [...points, { at: length, force: 0 }]) {
    if (shear <= 0) break;
    const run = Math.min(at - from, shear / w);
    moment += shear * run - (w * run ** 2) / 2;
    shear -= w * (at - from) + force;
    from = at;
  }
  return moment;
}

/** A load right over a support goes into it without shearing the beam. */
const loadAt = ({ points }: Segment, place: number): number =>
  points.reduce((sum, { at, force }) => (at === place ? sum + force : sum), 0);

/** The demands with the variable load on some segments: 0 is the left cantilever, 1 the first span. */
export function patternDemands(beam: Beam, loaded: (segment: number) => boolean): BeamDemands {
  const spans = segmentsOf(beam, loaded);
  const left = spans.shift();
  const right = spans.pop();
  if (!left || !right || spans.length === 0) throw new RangeError('A beam needs a span.');
  const moments = supportMoments(left, spans, right);
  let shear = Math.max(totalLoad(left) - loadAt(left, left.length), totalLoad(right) - loadAt(right, 0));
  let sagging = 0;
  const reactions = [totalLoad(left)];
  spans.forEach((span, index) => {
    const start = moments[index] ?? 0;
    const end = moments[index + 1] ?? 0;
    const atStart = (momentAboutRight(span) + end - start) / span.length;
    const atEnd = totalLoad(span) - atStart;
    sagging = Math.max(sagging, peakSagging(span, start, atStart));
    shear = Math.max(shear, Math.abs(atStart), Math.abs(atEnd - loadAt(span, span.length)));
    reactions.push((reactions.pop() ?? 0) + atStart, atEnd);
  });
  reactions.push((reactions.pop() ?? 0) + totalLoad(right));
  const isEnd = (support: number) =>
    (support === 0 && left.length === 0) || (support === spans.length && right.length === 0);
  return {
    sagging,
    hogging: Math.max(0, -Math.min(...moments)),
    shear,
    endReaction: Math.max(0, ...reactions.filter((_, support) => isEnd(support))),
    interiorReaction: Math.max(0, ...reactions.filter((_, support) => !isEnd(support))),
  };
}

export const envelope = (cases: readonly BeamDemands[]): BeamDemands =>
  cases.reduce((one, other) => ({
    sagging: Math.max(one.sagging, other.sagging),
    hogging: Math.max(one.hogging, other.hogging),
    shear: Math.max(one.shear, other.shear),
    endReaction: Math.max(one.endReaction, other.endReaction),
    interiorReaction: Math.max(one.interiorReaction, other.interiorReaction),
  }));

/**
 * The envelope of the patterns that can govern: alternate spans; and, at each support, both sides loaded or both
 * bare, with alternate spans beyond.
 */
export function beamDemands(beam: Beam): BeamDemands {
  const patterns: ((segment: number) => boolean)[] = [];
  // Support 0 follows the left cantilever; the one before it gives plain alternate spans.
  for (let support = -1; support <= beam.spans.length; support++) {
    const spansAway = (segment: number) => (segment <= support ? support - segment : segment - support - 1);
    patterns.push(
      (segment) => spansAway(segment) % 2 === 0,
      (segment) => spansAway(segment) % 2 === 1,
    );
  }
  return envelope(patterns.map((loaded) => patternDemands(beam, loaded)));
}
