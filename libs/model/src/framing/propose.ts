// What the geometry suggests about each timber piece. Where it is unclear, nothing is proposed.
import { pointIn } from '../geometry/box';
import { heightsAt } from '../geometry/plan';
import { flagOf, isRoof, isTimber, type Piece } from '../pieces';
import { deckSupports, isCovered } from './decks';
import { heightsOf, neighboursAmong } from './neighbours';
import { beamBearings, CONTACT, isBrace, type Spanning, spansOver } from './spans';
import { footSupports, unbracedHeight } from './uprights';

export interface Proposal {
  readonly spanning?: Spanning;
  readonly height?: number;
  readonly covered?: boolean;
  /** Absent where it holds up nothing, or something that is not in the schedule. */
  readonly carries?: readonly Piece[];
  readonly roofOnly?: boolean;
  readonly nonbearing?: boolean;
}

/** Whether the top of a column or wall is at a deck. */
function reaches(upright: Piece, deck: Piece): boolean {
  const [bottom, top] = heightsAt(deck.faces, pointIn(upright.box)) ?? [Infinity, 0];
  const head = heightsOf(upright)[1];
  return head >= bottom - CONTACT && head <= top + CONTACT;
}

function restOf(piece: Piece, near: readonly Piece[]): Proposal & { supports: readonly Piece[] } {
  if (piece.kind === 'floor') {
    const { supports, spanning } = deckSupports(piece, near);
    const posts = near.filter((other) => other.kind === 'column' && reaches(other, piece));
    return { spanning, supports: spanning ? supports : [...supports, ...posts] };
  }
  if (piece.kind !== 'beam')
    return { supports: footSupports(piece, near), height: unbracedHeight(piece, near) };
  const bearings = beamBearings(piece, near);
  return {
    supports: bearings.map(({ support }) => support),
    spanning: isBrace(piece) ? undefined : spansOver(bearings, piece.box[0].range),
    covered: isTimber(piece) && isCovered(piece, near),
  };
}

export function propose(pieces: readonly Piece[]): Map<Piece, Proposal> {
  const neighboursOf = neighboursAmong(pieces);
  const rests = new Map(pieces.map((piece) => [piece, restOf(piece, neighboursOf(piece))]));
  const loads = new Map(pieces.map((piece) => [piece, new Set<Piece>()]));
  for (const [piece, { supports }] of rests)
    for (const support of supports)
      if (!rests.get(support)?.supports.includes(piece)) loads.get(support)?.add(piece);

  function holdsOnlyRoof(piece: Piece): boolean {
    const above = new Set(loads.get(piece));
    for (const each of above) {
      // What carries nothing that was found may yet carry a floor that the model lacks.
      if (each.kind === 'floor' ? !isRoof(each) : loads.get(each)?.size === 0) return false;
      for (const next of loads.get(each) ?? []) above.add(next);
    }
    return above.size > 0;
  }

  return new Map(
    pieces.filter(isTimber).map((piece) => {
      const { supports, ...rest } = rests.get(piece) ?? { supports: [] };
      const carried = [...(loads.get(piece) ?? [])];
      const proposal = {
        ...rest,
        carries: carried.length > 0 && carried.every(isTimber) ? carried : undefined,
        roofOnly: piece.kind !== 'floor' && holdsOnlyRoof(piece),
        nonbearing:
          piece.kind === 'wall' && flagOf(piece.part, 'loadbearing') === false && !isUnderLoad(piece),
      };
      return [piece, proposal];
    }),
  );

  /** Exporters call a wall nonbearing by default, so it is believed only where no deck above is left unspanned. */
  function isUnderLoad(wall: Piece): boolean {
    const [, top] = heightsOf(wall);
    return neighboursOf(wall).some(
      (other) =>
        (other.kind === 'floor' || other.kind === 'beam') &&
        heightsOf(other)[1] > top - CONTACT &&
        !rests.get(other)?.spanning,
    );
  }
}
