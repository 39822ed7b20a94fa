import { isRecord } from '@charline/input';
import type { Reading } from '@charline/knowledge';
import type { Code } from '@charline/requirements';
import type { Note, ProvisionItem, Step } from '@charline/result';
import { stepItems } from './calculation-items';
import { inReadingOrder, type Item } from './item';
import { ledgerOf } from './ledger';
import { sourcesIn } from './sources';

const isNote = (node: Record<string, unknown>): node is Record<string, unknown> & Note =>
  typeof node.message === 'string';

/** The bulk of an explained result, in which there is no note. */
const FIGURES = ['steps', 'curve', 'section', 'checks', 'facts'];

/** A note on design values says only that they are unconfirmed, so it goes with its dagger. */
const isNeeded = (entry: unknown): boolean =>
  !isRecord(entry) || !entry.tabulated || entry.unconfirmed === true;

/** Where a note's own words say that nobody checked it, they must not outlast the check. */
function reworded({ message }: Note, items: readonly ProvisionItem[], isCleared: boolean): string {
  // The note on an amendment gives the model code's value, which is the very thing that was found wrong.
  if (items.some(({ state }) => state === 'amended'))
    return message.replace('the model code has', "the software's data has");
  const checker = items.find(({ unconfirmed }) => unconfirmed)?.by;
  return isCleared && /not checked against|recalled/.test(message)
    ? `${message} ${checker} has since checked it.`
    : message;
}

/** Goes through the parts of one evaluation, in US units, by the project's verifications. */
export class Verifier {
  private readonly found = new Map<string, Item>();
  private readonly readings = new Map<string, Reading>();
  private readonly sources;
  private readonly standingOf;

  constructor(private readonly code: Code) {
    this.sources = sourcesIn(code);
    this.standingOf = ledgerOf(code.project.verifications ?? [], new Set(code.overrides.keys()));
  }

  /** Lists what each note and calculation within `part` rests on, wherever in it they are. */
  list(part: unknown): void {
    if (Array.isArray(part)) return part.forEach((entry) => this.list(entry));
    if (!isRecord(part)) return;
    if (isNote(part)) this.add(this.sources.ofNote(part));
    if (Array.isArray(part.steps)) this.add(stepItems(part.steps as Step[], this.code.edition));
    for (const [key, entry] of Object.entries(part)) if (!FIGURES.includes(key)) this.list(entry);
  }

  /** Lists what was used and may have left no note, such as a rule that sets a criterion. */
  listReadings(readings: readonly Reading[]): void {
    for (const reading of readings) this.readings.set(JSON.stringify(reading), reading);
  }

  /** A copy in which a note is unconfirmed only while something under it is unverified, or is disputed. */
  cleared<T>(part: T): T {
    if (Array.isArray(part)) return part.map((entry: unknown) => this.cleared(entry)).filter(isNeeded) as T;
    if (!isRecord(part)) return part;
    const { unconfirmed, ...copy } = Object.fromEntries(
      Object.entries(part).map(([key, value]) => [key, FIGURES.includes(key) ? value : this.cleared(value)]),
    );
    if (!isNote(part)) return { ...copy, ...(unconfirmed !== undefined && { unconfirmed }) } as T;
    const items = this.sources.ofNote(part).map(this.standingOf);
    const disputed = items.some(({ state }) => state === 'disagrees');
    const marked =
      disputed || (unconfirmed === true && items.some((item) => item.unconfirmed && !item.verified));
    const message = reworded(part, items, unconfirmed === true && !marked);
    return { ...copy, message, ...(marked && { unconfirmed: true }) } as T;
  }

  items(): ProvisionItem[] {
    const cited = new Set([...this.found.values()].map(({ citation }) => citation));
    for (const reading of this.readings.values()) this.add(this.sources.ofReading(reading, cited));
    return inReadingOrder([...this.found.values()], this.code.edition).map(this.standingOf);
  }

  private add(items: readonly Item[]): void {
    for (const item of items) {
      const key = `${item.provision} ${item.digest}`;
      if (!this.found.get(key)?.unconfirmed) this.found.set(key, item);
    }
  }
}
