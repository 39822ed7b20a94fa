import type { NarrativeDocument } from '../document';
import type { NarrativeOptions, Paper } from '../options';

export interface Written {
  readonly bytes: Uint8Array;
  readonly warnings?: readonly string[];
}

export type Writer = (
  document: NarrativeDocument,
  paper: Paper,
  onProgress?: NarrativeOptions['onProgress'],
) => Written | Promise<Written>;

/** In points. Both papers have the same measure, so that lines and figures fall alike. */
export const PAGES: Readonly<Record<Paper, { readonly width: number; readonly height: number }>> = {
  letter: { width: 612, height: 792 },
  a4: { width: 595.28, height: 841.89 },
};

/** Hexadecimal, without the hash. Each status is also spelled out, so color is never the only sign. */
export const COLORS = {
  accent: '1F3A56',
  citation: '555555',
  rule: 'C4C9CE',
  shade: 'EEF1F4',
  satisfied: '1B6B35',
  'needs-approval': '1D5A96',
  undetermined: '8A5A00',
  'not-satisfied': 'B3261E',
  'not-applicable': '555555',
} as const;
