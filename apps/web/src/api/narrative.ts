import type { UnitSystem } from '@charline/result';
import { uploadsFor } from '../narrative/attached-files';
import type { Draft } from '../project/values';
import { authorization, graphql, type OutputFile } from './client';
import { enumOf, textToAsk } from './evaluation';

export interface NarrativeOptions {
  readonly units: UnitSystem;
  readonly paper: 'letter' | 'a4';
  /** The id of one element, for a memo. */
  readonly element?: string;
  readonly referenceMethods: boolean;
  /** The id of one departure, for that request alone. */
  readonly departure?: string;
  /** An earlier revision, to add the changes since it. */
  readonly since?: Draft;
  readonly notes: boolean;
  readonly allWorking: boolean;
}

export interface Progress {
  readonly stage: 'none' | 'waiting' | 'checking' | 'typesetting';
  readonly done?: number;
  readonly total?: number;
}

/** Tells this tab's requests from another's. */
const TAB = Math.random().toString(36).slice(2);

export async function narrativeProgress(what: 'narrative' | 'file'): Promise<Progress> {
  const response = await fetch(`narrative/progress?run=${TAB}-${what}`, { headers: authorization() });
  return (await response.json()) as Progress;
}

async function narrative<T>(
  fields: string,
  format: string,
  project: Draft,
  options: NarrativeOptions,
  signal?: AbortSignal,
) {
  const data = await graphql<{ narrative: T & { warnings: string[] } }>(
    `query ($text: String, $format: NarrativeFormat, $units: UnitSystem, $paper: Paper, $element: String, $departure: String, $since: RevisionInput, $referenceMethods: Boolean, $notes: Boolean, $allWorking: Boolean, $attachments: [FileInput!]) {
      narrative(text: $text, format: $format, units: $units, paper: $paper, element: $element, departure: $departure, since: $since, referenceMethods: $referenceMethods, notes: $notes, allWorking: $allWorking, attachments: $attachments) {
        ${fields} warnings
      }
    }`,
    {
      ...options,
      attachments: uploadsFor(project),
      text: textToAsk(project),
      since: options.since && { text: textToAsk(options.since) },
      format: enumOf(format),
      units: enumOf(options.units),
      paper: enumOf(options.paper),
    },
    signal,
    `${TAB}-${format === 'html' ? 'narrative' : 'file'}`,
  );
  return data.narrative;
}

export const previewNarrative = (project: Draft, options: NarrativeOptions, signal: AbortSignal) =>
  narrative<{ text: string; draft: boolean }>('text draft', 'html', project, options, signal);

export const narrativeFile = (format: 'pdf' | 'docx', project: Draft, options: NarrativeOptions) =>
  narrative<OutputFile>('fileName mediaType base64', format, project, options);
