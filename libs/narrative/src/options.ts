import type { Revision } from '@charline/submittal';

export const NARRATIVE_FORMATS = ['pdf', 'docx', 'html', 'md'] as const;
export type NarrativeFormat = (typeof NARRATIVE_FORMATS)[number];

export const PAPERS = ['letter', 'a4'] as const;
export type Paper = (typeof PAPERS)[number];

/** The content of an attachment. */
export interface SentFile {
  /** The attachment's `file`, as the project spells it. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface NarrativeOptions {
  readonly format: NarrativeFormat;
  /** Letter if absent. */
  readonly paper?: Paper;
  /** The id of one element, for a short memo in place of the whole narrative. */
  readonly element?: string;
  /** The id of one departure, for that request alone. */
  readonly departure?: string;
  /** An earlier revision, to add the changes since it. */
  readonly since?: Revision;
  /** The date of issue. If absent, the cover's; failing that, today's. */
  readonly date?: string;
  /** Adds the times that other methods give, for information. */
  readonly referenceMethods?: boolean;
  /** The code summary and the notes for the drawings, in place of the narrative. */
  readonly notes?: boolean;
  /** Works every distinct element in full, and not only the governing ones. */
  readonly allWorking?: boolean;
  /** Told as each run of a PDF's pages is typeset. */
  readonly onProgress?: (done: number, total: number) => void;
  /** The content of each file that the project's attachments name. No path is followed. */
  readonly attachments?: readonly SentFile[];
}

export interface Narrative {
  readonly bytes: Uint8Array;
  readonly mediaType: string;
  /** A safe ASCII name for a download, with its extension. */
  readonly fileName: string;
  /** Something that it covers fails, is undetermined or rests on a disputed value, and every page says so. */
  readonly draft: boolean;
  readonly warnings: readonly string[];
}
