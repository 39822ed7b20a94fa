import type { Reading } from '@charline/knowledge';
import type { Code } from '@charline/requirements';
import { limitsOf } from '@charline/requirements/code/code';
import type { Note } from '@charline/result';
import { statementItem, valueItem } from './calculation-items';
import { figureItems, ruleItems } from './code-items';
import type { Item } from './item';
import { tableItems } from './table-items';

/** A rule of these types decides nothing: it counts only where a result prints it. */
const STATEMENTS = ['condition', 'assumption', 'not-examined', 'timber', 'exposure'];

const present = (items: readonly (Item | undefined)[]): Item[] => items.filter((item) => item !== undefined);

/** Finds the items under a note, and those that were used on the way to it and left no note. */
export function sourcesIn(code: Code) {
  const { edition } = code;
  const [rules, figure, tables] = [ruleItems(edition), figureItems(edition), tableItems(edition)];
  const limit = (fact: string) => {
    const read = limitsOf(code).get(fact);
    return read && read.amendedBy === undefined ? figure(read.name) : undefined;
  };
  return {
    ofNote(note: Note): Item[] {
      const {
        rule = '',
        provisions = [],
        tabulated = [],
        citation = '',
        message,
        unconfirmed = false,
      } = note;
      const isCited = (table: Item) => `${citation} ${message}`.includes(table.citation.replace(/^IBC /, ''));
      const items = [
        ...present([rules.get(rule), ...provisions.map(figure)]),
        ...tabulated.map((value) => valueItem(citation, value, unconfirmed, edition)),
        ...[...tables.values()].filter(isCited),
      ];
      // Every dagger must have an item that clears it.
      const unexplained = unconfirmed && !items.some((item) => item.unconfirmed);
      return unexplained ? [...items, statementItem(note, edition)] : items;
    },

    /** Some tables are read before it is known whether they apply, so a cell counts only if its table is `cited`. */
    ofReading(reading: Reading, cited: ReadonlySet<string>): Item[] {
      if ('file' in reading) return present([tables.get(reading.file)]);
      if (reading.edition !== edition) return [];
      if ('cell' in reading)
        return present([figure(reading.cell)]).filter(({ citation }) => cited.has(citation));
      return STATEMENTS.includes(reading.type)
        ? []
        : present([rules.get(reading.rule), ...reading.facts.map(limit)]);
    },
  };
}
