import type { UnitSystem } from '@charline/result';
import { uploadsFor } from '../narrative/attached-files';
import type { Draft } from '../project/values';
import { graphql, type OutputFile } from './client';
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
}

async function narrative<T>(
  fields: string,
  format: string,
  project: Draft,
  options: NarrativeOptions,
  signal?: AbortSignal,
) {
  const data = await graphql<{ narrative: T & { warnings: string[] } }>(
    `query ($text: String, $format: NarrativeFormat, $units: UnitSystem, $paper: Paper, $element: String, $departure: String, $since: RevisionInput, $referenceMethods: Boolean, $attachments: [FileInput!]) {
      narrative(text: $text, format: $format, units: $units, paper: $paper, element: $element, departure: $departure, since: $since, referenceMethods: $referenceMethods, attachments: $attachments) {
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
  );
  return data.narrative;
}

export const previewNarrative = (project: Draft, options: NarrativeOptions, signal: AbortSignal) =>
  narrative<{ text: string; draft: boolean }>('text draft', 'html', project, options, signal);

export const narrativeFile = (format: 'pdf' | 'docx', project: Draft, options: NarrativeOptions) =>
  narrative<OutputFile>('fileName mediaType base64', format, project, options);
