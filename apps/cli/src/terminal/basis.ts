import {
  type Basis,
  cited,
  counted,
  decisiveBasis,
  type ElementResult,
  type Evaluation,
  projectBasis,
  type SharedNote,
  someOf,
} from '@charline/result';
import { listed, paragraph } from './layout';

/** So few ids are as short as any phrase for them. */
const BRIEF = 3;

/** Names elements by whole kinds where it can, so that a long schedule reads as a short one does. */
function namer(elements: readonly ElementResult[]): (ids: readonly string[]) => string {
  const kinds = [...new Set(elements.map(({ kind }) => kind))].map((kind) => ({
    kind,
    members: elements.filter((element) => element.kind === kind).map(({ id }) => id),
  }));
  return (ids) => {
    if (ids.length <= BRIEF) return ids.join(', ');
    if (ids.length === elements.length) return 'All elements';
    const rest = new Set(ids);
    const whole = kinds.filter(
      ({ members }) => members.length > BRIEF && members.every((id) => rest.has(id)),
    );
    for (const { members } of whole) for (const id of members) rest.delete(id);
    return [...whole.map(({ kind }) => `All ${kind}s`), someOf([...rest])].filter(Boolean).join(', ');
  };
}

const size = ({ conditions, assumptions }: Basis<SharedNote>): number =>
  conditions.length + assumptions.length;

function countLines(whole: Basis<SharedNote>, shown: Basis<SharedNote>): string[] {
  if (size(whole) === 0) return [];
  const total = `The results rest on ${counted(whole.conditions.length, 'condition')} and ${counted(whole.assumptions.length, 'assumption')}`;
  const which = size(shown) > 0 ? `. Those that a pass turns on are above (${size(shown)})` : '';
  return paragraph(
    '',
    size(shown) < size(whole) ? `${total}${which}; --conditions lists them all.` : `${total}, listed above.`,
  );
}

/** The conditions and assumptions that the passes turn on, or `all` of them with every id; and a count of the whole. */
export function basisLines(result: Evaluation, all: boolean): { lists: string[]; count: string[] } {
  const whole = projectBasis(result);
  const shown = all ? whole : decisiveBasis(result);
  const named = all ? (ids: readonly string[]) => ids.join(', ') : namer(result.elements);
  const item = ({ note, ids }: SharedNote) => `${named(ids) || 'Building'}: ${cited(note)}`;
  return {
    lists: [
      ...listed('Conditions, for the drawings', shown.conditions.map(item)),
      ...listed('Assumptions, to confirm', shown.assumptions.map(item)),
    ],
    count: countLines(whole, shown),
  };
}
