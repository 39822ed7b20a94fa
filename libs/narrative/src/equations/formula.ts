/** Typeset mathematics: what each writer turns into its own notation. It is plain data. */
export type Formula = readonly Term[];

export type Term =
  /** `thin` is the gap that stands for multiplication, or that sets off a unit. */
  | { readonly type: 'thin' }
  | { readonly type: 'number' | 'variable' | 'word' | 'operator' | 'sign'; readonly text: string }
  | { readonly type: 'scripts'; readonly base: Formula; readonly sub?: string; readonly sup?: Formula }
  | { readonly type: 'fraction'; readonly over: Formula; readonly under: Formula }
  | { readonly type: 'root' | 'fence'; readonly of: Formula };

export const THIN: Term = { type: 'thin' };
export const PRIME = '′';

export const operator = (text: string): Term => ({ type: 'operator', text });

const SCRIPT_SIZE = 0.7;
/** The width of a calculation sheet's equation column, in digits. */
const LINE_WIDTH = 66;

/** About how many digits wide a term is set. */
function termWidth(term: Term): number {
  switch (term.type) {
    case 'thin':
      return 0.35;
    case 'operator':
      return 2.6;
    case 'variable':
      return 1.4 * term.text.length;
    case 'scripts':
      return (
        widthOf(term.base) + SCRIPT_SIZE * Math.max(1.1 * (term.sub?.length ?? 0), widthOf(term.sup ?? []))
      );
    case 'fraction':
      return 0.5 + Math.max(widthOf(term.over), widthOf(term.under));
    case 'root':
    case 'fence':
      return 2 + widthOf(term.of);
    default:
      return 0.95 * term.text.length;
  }
}

export const widthOf = (formula: Formula): number => formula.reduce((sum, term) => sum + termWidth(term), 0);

/** A bracket whose mate may be on another line is text: LibreOffice rejects one that is left open. */
const bracket = (text: string): Term => ({ type: 'word', text });

const bracketed = (formula: Formula): Formula => [bracket('('), ...formula, bracket(')')];

/** A formula with each fence or fraction that is too wide for a line written out, so that it can be cut inside. */
const opened = (formula: Formula, room: number): Formula =>
  formula.flatMap((term) => {
    if (termWidth(term) <= room - 4) return [term];
    if (term.type === 'fraction') return [...bracketed(term.over), operator('/'), ...bracketed(term.under)];
    return term.type === 'fence' ? bracketed(opened(term.of, room)) : [term];
  });

type Cut = (term: Term, before?: Term) => boolean;

/** Where a formula may be cut, best first: after a comma, before a sum or quotient, before any operator. */
const CUTS: readonly Cut[] = [
  (_, before) => before?.type === 'sign' && before.text === ',',
  (term) => term.type === 'operator' && term.text !== '×',
  (term) => term.type === 'operator',
];

/** A formula in pieces that each fit `room`, as far as it can be cut. */
function runs(formula: Formula, room: number, [cut, ...others] = CUTS): Formula[] {
  if (!cut || widthOf(formula) <= room) return [formula];
  const pieces: Term[][] = [];
  for (const [index, term] of formula.entries())
    if (index === 0 || cut(term, formula[index - 1])) pieces.push([term]);
    else pieces.at(-1)?.push(term);
  return pieces.flatMap((piece) => runs(piece, room, others));
}

/** `first = second = third` on as few lines as fit `room`. A side is cut only where it needs more than a line. */
export function equated([first = [], ...others]: readonly Formula[], room = LINE_WIDTH): Formula[] {
  const [second = [], ...rest] = others.map((side) => [operator('='), ...side]);
  const lines: Formula[] = [];
  for (const side of [[...first, ...second], ...rest]) {
    const long = widthOf(side) > room;
    for (const [index, run] of runs(long ? opened(side, room) : side, room).entries()) {
      const last = lines.at(-1);
      if (last && !(long && index === 0) && widthOf(last) + widthOf(run) <= room)
        lines[lines.length - 1] = [...last, ...run];
      else lines.push(run);
    }
  }
  return lines;
}
