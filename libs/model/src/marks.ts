import { grouped } from './geometry/vector';
import { kindOf, type Piece } from './pieces';

const PREFIXES = { beam: 'B', column: 'C', floor: 'F', roof: 'R', wall: 'W' } as const;
/** Short, and with nothing that a cell would read as a list, a total or a formula. */
const MARK = /^[\p{L}\p{N}][\p{L}\p{N} ._/-]{0,23}$/u;
/** A tag is more often the authoring program's own id, which is long or all digits. */
const TAG = /^\p{L}{1,4}[-_. ]?\d[\w.-]{0,8}$/u;

/**
 * An id for each piece: the one that it had, or else its mark, its tag, a name that no other has, or a new one.
 * `taken` holds the ids that are in use already.
 */
export function marksOf(
  pieces: readonly Piece[],
  had: (piece: Piece) => string | undefined,
  taken: Iterable<string>,
): Map<Piece, string> {
  const used = new Set(taken);
  const names = grouped(pieces, ({ part }) => part.name);
  const counts = new Map<string, number>();
  const marks = new Map<Piece, string>();
  const give = (piece: Piece, mark: string) => used.add(mark) && marks.set(piece, mark);
  function numbered(stem: string, from: number): string {
    let count = counts.get(stem) ?? from;
    while (used.has(`${stem}${count}`)) count++;
    counts.set(stem, count);
    return `${stem}${count}`;
  }
  function stated({ part: { properties, tag, name, type } }: Piece): string | undefined {
    const candidates = [
      ...['mark', 'piecemark', 'partmark'].map((property) => properties.get(property)),
      TAG.test(tag) ? tag : undefined,
      names.get(name)?.length === 1 && name !== type ? name : undefined,
    ];
    return candidates.find((mark) => mark && MARK.test(mark) && !/^mark$|total/i.test(mark));
  }
  for (const piece of pieces) {
    const [earlier, mark] = [had(piece), stated(piece)];
    if (earlier) give(piece, earlier);
    else if (mark && !used.has(mark)) give(piece, mark);
  }
  for (const piece of pieces.filter((each) => !marks.has(each))) {
    const mark = stated(piece);
    give(piece, mark ? numbered(`${mark}-`, 2) : numbered(PREFIXES[kindOf(piece)], 1));
  }
  return marks;
}
