import { isRecord } from '@charline/input';
import type { Edition } from '@charline/project';
import type { Code } from '@charline/requirements';
import type { Note, ProvisionItem, Step } from '@charline/result';
import { statementItem, stepItems, valueItem } from './calculation-items';
import { figureItems, ruleItems } from './code-items';
import { inReadingOrder, type Item } from './item';
import { ledgerOf } from './ledger';
import { tableItems } from './table-items';

const isNote = (node: Record<string, unknown>): node is Record<string, unknown> & Note =>
  typeof node.message === 'string';

/** Finds what a note rests on. */
function sourcesIn(edition: Edition): (note: Note) => Item[] {
  const [rules, figure, tables] = [ruleItems(edition), figureItems(edition), tableItems(edition)];
  return (note) => {
    const { rule = '', provisions = [], tabulated = [], citation = '', message, unconfirmed = false } = note;
    const names = (table: Item) => `${citation} ${message}`.includes(table.citation.replace(/^IBC /, ''));
    const items = [
      ...[rules.get(rule), ...provisions.map(figure)].filter((item) => item !== undefined),
      ...tabulated.map((value) => valueItem(citation, value, unconfirmed, edition)),
      ...tables.filter(names),
    ];
    // Every dagger must have an item that clears it.
    const unexplained = unconfirmed && !items.some((item) => item.unconfirmed);
    return unexplained ? [...items, statementItem(note, edition)] : items;
  };
}

/** Goes through the parts of one evaluation, in US units, by the project's verifications. */
export class Verifier {
  private readonly found = new Map<string, Item>();
  private readonly sourcesOf;
  private readonly standingOf;

  constructor(private readonly code: Code) {
    this.sourcesOf = sourcesIn(code.edition);
    this.standingOf = ledgerOf(code.project.verifications ?? [], new Set(code.overrides.keys()));
  }

  /** Lists what each note and calculation within `part` rests on, wherever in it they are. */
  list(part: unknown): void {
    if (Array.isArray(part)) return part.forEach((entry) => this.list(entry));
    if (!isRecord(part)) return;
    const { steps = [], ...rest } = part;
    const items = [
      ...(isNote(part) ? this.sourcesOf(part) : []),
      ...stepItems(steps as Step[], this.code.edition),
    ];
    for (const item of items) {
      const key = `${item.provision} ${item.digest}`;
      if (!this.found.get(key)?.unconfirmed) this.found.set(key, item);
    }
    Object.values(rest).forEach((entry) => this.list(entry));
  }

  /** A copy in which a note is unconfirmed only while something under it is unverified, or is disputed. */
  cleared<T>(part: T): T {
    if (Array.isArray(part)) return part.map((entry: unknown) => this.cleared(entry)) as T;
    if (!isRecord(part)) return part;
    const copy = Object.fromEntries(
      Object.entries(part).map(([key, value]) => [
        key,
        key === 'steps' || key === 'curve' ? value : this.cleared(value),
      ]),
    );
    if (!isNote(part)) return copy as T;
    const items = this.sourcesOf(part).map(this.standingOf);
    const disputed = items.some(({ state }) => state === 'disagrees');
    const pending = part.unconfirmed && items.some((item) => item.unconfirmed && !item.verified);
    if (disputed || pending) copy.unconfirmed = true;
    else delete copy.unconfirmed;
    // The note on an amendment gives the model code's value, which is the very thing that was found wrong.
    if (items.some(({ state }) => state === 'amended'))
      copy.message = part.message.replace('the model code has', "the software's data has");
    return copy as T;
  }

  items(): ProvisionItem[] {
    return inReadingOrder([...this.found.values()], this.code.edition).map(this.standingOf);
  }
}
