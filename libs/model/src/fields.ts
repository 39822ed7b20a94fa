// A measured piece as the fields of an element.
import { LIMITS } from '@charline/input';
import { showSize, type UnitSystem } from '@charline/result';
import { flagsOf, ratingOf } from './flags';
import type { Proposal } from './framing/propose';
import { sizeOf } from './geometry/box';
import { flagOf, kindOf, type Piece } from './pieces';

/** By dotted key, each as a project file spells it. */
export type Fields = Readonly<Record<string, unknown>>;

const MILLIMETRES = 25.4;
const LONGEST_NAME = 200;

/** Three decimals could be read as thousands, so there are two at most. */
const figure = (value: number): number => Number(value.toFixed(2));

const sixteenths = (inches: number): number | undefined =>
  Math.abs(inches - Math.round(inches * 16) / 16) < 0.001 ? Math.round(inches * 16) / 16 : undefined;

function section(inches: number, units: UnitSystem): string {
  if (units === 'si') return `${Number((inches * MILLIMETRES).toFixed(1))} mm`;
  const exact = sixteenths(inches);
  return exact ? showSize(exact) : `${figure(inches)} in`;
}

const distance = (inches: number | undefined, units: UnitSystem): string | undefined =>
  inches === undefined
    ? undefined
    : units === 'si'
      ? `${Math.round(inches * MILLIMETRES)} mm`
      : `${figure(inches / 12)} ft`;

const plain = (name: string): string =>
  name
    .slice(0, LONGEST_NAME)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();

/** The section of a member. A panel has only a thickness, and not even that if it is uneven or framed. */
export function sectionOf({ kind, box, material, flaws }: Piece): { width?: number; depth?: number } {
  if (kind === 'beam' || kind === 'column') return { width: sizeOf(box[1]), depth: sizeOf(box[2]) };
  if (material.product === 'light-frame') return {};
  return { depth: material.thickness ?? (flaws.includes('uneven') ? undefined : sizeOf(box[2])) };
}

/** The model's name for its type, or one made of its material, kind and section. */
export function typeOf(piece: Piece): string {
  const sizes = Object.values(sectionOf(piece)).filter((size) => size !== undefined);
  const inches = sizes.every((size) => sixteenths(size));
  const size = sizes.map((each) => (inches ? sixteenths(each) : Math.round(each * MILLIMETRES))).join('x');
  return plain(piece.part.type) || plain(`${piece.material.name} ${kindOf(piece)} ${size}`);
}

/** The fields that the user may type over. */
export function fieldsOf(
  piece: Piece,
  proposal: Proposal,
  marks: ReadonlyMap<Piece, string>,
  units: UnitSystem,
): Fields {
  const { width, depth } = sectionOf(piece);
  const { spanning, carries = [] } = proposal;
  const questions = flagsOf(piece).map(({ field, question }) => ({ field, question }));
  return {
    kind: kindOf(piece),
    product: piece.material.product,
    width: width && section(width, units),
    depth: depth && section(depth, units),
    spans: spanning?.spans.map((span) => distance(span, units)),
    'cantilevers.left': distance(spanning?.left, units),
    'cantilevers.right': distance(spanning?.right, units),
    height: distance(proposal.height, units),
    exposed: proposal.covered ? ['bottom', 'left', 'right'] : undefined,
    carries:
      carries[0] && carries.length <= LIMITS.listEntries ? carries.map((each) => marks.get(each)) : undefined,
    supports: proposal.roofOnly ? 'roof' : undefined,
    loadBearing: proposal.nonbearing ? 'no' : undefined,
    exterior: piece.kind !== 'floor' && flagOf(piece.part, 'isexternal') ? 'yes' : undefined,
    rating: ratingOf(piece),
    openQuestions: questions[0] && questions,
    'ifc.length': distance(piece.length, units),
  };
}

/** The fields that only the model gives. */
export const originOf = (piece: Piece): Fields => ({
  'ifc.globalId': piece.part.globalId,
  'ifc.type': typeOf(piece),
  'ifc.story': piece.part.story && plain(piece.part.story.name),
  'ifc.material': plain(piece.material.name),
  'ifc.outline': piece.outline.map(([x, y]) => `${x} ${y}`).join(', '),
});
