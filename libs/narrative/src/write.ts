import { quoted, refusal } from '@charline/input';
import type { Project } from '@charline/project';
import type { Evaluation } from '@charline/result';
import { verificationWarnings } from '@charline/submittal/verification/ledger';
import { attachedFiles } from './attachments';
import { documentOf } from './content';
import { attachmentWarnings } from './content/attachments';
import { subjectOf } from './content/subject';
import {
  type Narrative,
  NARRATIVE_FORMATS,
  type NarrativeFormat,
  type NarrativeOptions,
  PAPERS,
} from './options';
import type { Writer } from './writers/writer';

/** A writer is loaded when it is first used: Typst and docx are slow to start. */
const FORMATS: Readonly<Record<NarrativeFormat, { mediaType: string; writer: () => Promise<Writer> }>> = {
  pdf: {
    mediaType: 'application/pdf',
    writer: async () => (await import('./writers/pdf/index.js')).writePdf,
  },
  docx: {
    mediaType: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    writer: async () => (await import('./writers/docx/index.js')).writeDocx,
  },
  html: {
    mediaType: 'text/html; charset=utf-8',
    writer: async () => (await import('./writers/html/index.js')).writeHtml,
  },
  md: {
    mediaType: 'text/markdown; charset=utf-8',
    writer: async () => (await import('./writers/markdown.js')).writeMarkdown,
  },
};

const LONGEST_NAME = 60;

/** A caller in plain JavaScript has no compiler to tell it. */
function checkChoice(option: string, value: string, accepted: readonly string[]): void {
  if (!accepted.includes(value))
    throw refusal(`${quoted(String(value))} is not known. Accepted: ${accepted.join(', ')}.`, {
      path: [option],
    });
}

function fileName({ name = '' }: Project, { element, departure, format, notes }: NarrativeOptions): string {
  const words = (text: string) =>
    text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .slice(0, LONGEST_NAME)
      .match(/[A-Za-z\d]+/g) ?? [];
  const whole =
    departure === undefined ? [notes ? 'notes' : 'narrative'] : ['departure', ...words(departure)];
  const kind = element === undefined ? whole : [...words(element), 'memo'];
  return `${[...words(name), ...kind].join('-').toLowerCase()}.${format}`;
}

const submittalWarnings = ({ departures = [], verification }: Evaluation): string[] => [
  ...departures.flatMap(({ unmatched }) => unmatched),
  ...verificationWarnings(verification?.items ?? []),
];

/**
 * Writes the compliance narrative of a project. `evaluation` is the project's, made with `explain: true`;
 * the narrative is in its units. Rejects with an `InputError` for an option that it cannot follow.
 */
export async function writeNarrative(
  project: Project,
  evaluation: Evaluation,
  options: NarrativeOptions,
): Promise<Narrative> {
  const { format, paper = 'letter' } = options;
  checkChoice('format', format, NARRATIVE_FORMATS);
  checkChoice('paper', paper, PAPERS);
  if (options.notes && options.element !== undefined)
    throw refusal('The notes cover the whole project. Ask for them or for a memo, not both.', {
      path: ['notes'],
    });
  if (options.departure !== undefined && (options.notes || options.element !== undefined))
    throw refusal('A request is a document of its own. Ask for it without the notes or a memo.', {
      path: ['departure'],
    });
  if (options.notes && options.since)
    throw refusal('The notes for the drawings list no changes. Ask for those in the narrative.', {
      path: ['since'],
    });
  const subject = subjectOf(project, evaluation, options, await attachedFiles(project, options.attachments));
  const document = documentOf(subject);
  const { mediaType, writer } = FORMATS[format];
  const { bytes, warnings = [] } = await (await writer())(document, paper, options.onProgress);
  return {
    bytes,
    mediaType,
    fileName: fileName(project, options),
    draft: document.draft !== undefined,
    warnings: [...submittalWarnings(evaluation), ...attachmentWarnings(subject), ...warnings],
  };
}
