import {
  type Basis,
  capitalized,
  cited,
  counted,
  decisiveBasis,
  type ElementResult,
  type Evaluation,
  passes,
  projectBasis,
  type SharedNote,
  someOf,
} from '@charline/result';
import { listed, paragraph } from './layout';

/** So few ids are clearer than any phrase for them. */
const BRIEF = 6;

/** Names passing elements by whole kinds where it can, so that a long schedule reads as a short one does. */
function namer(elements: readonly ElementResult[]): (ids: readonly string[]) => string {
  const groupOf = (like: readonly ElementResult[], noun: string) => {
    const members = like.filter(({ status }) => passes(status)).map(({ id }) => id);
    return { members, name: `all ${members.length < like.length ? 'passing ' : ''}${noun}s` };
  };
  const groups = [
    groupOf(elements, 'element'),
    ...[...new Set(elements.map(({ kind }) => kind))].map((kind) =>
      groupOf(
        elements.filter((element) => element.kind === kind),
        kind,
      ),
    ),
  ].filter(({ members }) => members.length > 1);
  return (ids) => {
    if (ids.length <= BRIEF) return ids.join(', ');
    const rest = new Set(ids);
    const names: string[] = [];
    for (const { members, name } of groups) {
      if (!members.every((id) => rest.has(id))) continue;
      names.push(name);
      for (const id of members) rest.delete(id);
    }
    return [capitalized(names.join(', ')), someOf([...rest])].filter(Boolean).join(', ');
  };
}

const size = ({ conditions, assumptions }: Basis<SharedNote>): number =>
  conditions.length + assumptions.length;

function countLines(whole: Basis<SharedNote>, shown: Basis<SharedNote>): string[] {
  if (size(whole) === 0) return [];
  const total = `The results rest on ${counted(whole.conditions.length, 'condition')} and ${counted(whole.assumptions.length, 'assumption')}`;
  const which = size(shown) > 0 ? `, of which a pass turns on the ${size(shown)} above` : '';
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
