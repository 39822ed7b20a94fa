import type { Status } from '@charline/result';
import type { Formula } from './equations/formula';
import type { Drawing } from './figures';

export interface Span {
  readonly text: string;
  readonly style?: 'strong' | 'emphasis' | 'citation' | Status;
  /** The anchor of the heading, table or figure that it names. */
  readonly link?: string;
}

/** Running text. No writer reads any of it as markup. */
export type Text = readonly Span[];

export interface Heading {
  readonly type: 'heading';
  /** The first two levels are numbered, and listed in the contents. */
  readonly level: 1 | 2 | 3;
  readonly title: string;
  readonly anchor?: string;
  readonly appendix?: boolean;
  readonly label?: string;
}

export interface Column {
  /** A table whose columns have no titles is a list of particulars, named by its first column. */
  readonly title?: string;
  /** Its share of the table's width. */
  readonly width: number;
  readonly numeric?: boolean;
  /** It names elements, and is widened where it must name many. */
  readonly ids?: boolean;
}

interface Captioned {
  readonly caption?: string;
  readonly anchor?: string;
  readonly label?: string;
}

export interface Table extends Captioned {
  readonly type: 'table';
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Text[])[];
}

export interface Figure extends Captioned {
  readonly type: 'figure';
  readonly drawing: Drawing;
}

export interface WorkedStep {
  readonly label: string;
  /** Equal expressions, from the symbol to the result. A writer breaks them into lines to suit its page. */
  readonly sides: readonly Formula[];
  readonly citation: string;
}

export interface Calculation {
  readonly type: 'calculation';
  readonly groups: readonly { readonly title: string; readonly steps: readonly WorkedStep[] }[];
}

export type Particular = readonly [name: string, value: string];

export type Block =
  | Heading
  | Table
  | Figure
  | Calculation
  | { readonly type: 'paragraph'; readonly text: Text }
  | {
      readonly type: 'list';
      readonly items: readonly Text[];
      readonly ordered: boolean;
      readonly start?: number;
    }
  /** Lines to fill in, beside an empty box with `note` in it. */
  | { readonly type: 'seal'; readonly lines: readonly Particular[]; readonly note: string };

/** A PDF that follows the document's own pages. */
export interface BoundFile {
  readonly label: string;
  readonly title: string;
  readonly bytes: Uint8Array;
}

export interface NarrativeDocument {
  /** A narrative has a cover and contents; a memo has a title block on its first page. */
  readonly form: 'narrative' | 'memo';
  /** Small type, to be placed on a drawing. */
  readonly compact?: boolean;
  readonly title: string;
  readonly project: string;
  readonly subtitle: string;
  readonly author?: string;
  readonly particulars: readonly Particular[];
  /** What every page of a draft says. */
  readonly draft?: string;
  readonly footer: string;
  readonly blocks: readonly Block[];
  readonly attachments?: readonly BoundFile[];
}

export const CALCULATION_COLUMNS: readonly Column[] = [
  { title: 'Quantity', width: 0.245 },
  { title: 'Calculation', width: 0.595 },
  { title: 'Reference', width: 0.16 },
];

export const hasHeadings = ({ columns }: Table): boolean => columns.some(({ title }) => title !== undefined);

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

export function headingText({ label, title, appendix, level }: Heading): string {
  // A left-to-right mark at each end keeps the section's number and the page's out of a right-to-left name.
  const words = RIGHT_TO_LEFT.test(title) ? `\u200e${title}\u200e` : title;
  return label === undefined
    ? words
    : `${appendix && level === 1 ? `Appendix ${label}.` : label}\u2002${words}`;
}

export const contentsOf = ({ form, blocks }: NarrativeDocument): Heading[] =>
  form === 'memo' ? [] : blocks.filter((block) => block.type === 'heading').filter(({ level }) => level < 3);

/** Whether a paragraph must stay on the page of the block after it. */
export const leadsOn = (text: Text, next?: Block): boolean =>
  next?.type === 'seal' ||
  (next?.type === 'table' && text.some(({ link }) => link !== undefined && link === next.anchor)) ||
  text.at(-1)?.text.endsWith(':') === true;
