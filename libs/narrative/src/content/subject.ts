import { nearest, quoted, refusal } from '@charline/input';
import type { Project } from '@charline/project';
import {
  type Evaluation,
  type Finding,
  passes,
  type Status,
  type UnitSystem,
  worstStatus,
} from '@charline/result';
import type { AttachedFile } from '../attachments';
import type { NarrativeOptions } from '../options';
import { type Design, designsOf, familiesOf, type Family, relianceOn } from './groups';
import { checkNamedElements, fingerprintOfInputs } from './inputs';
import { issueDate } from './issue';

/** What one document is about. */
export interface Subject {
  readonly project: Project;
  readonly evaluation: Evaluation;
  readonly units: UnitSystem;
  /** Such as "2024 International Building Code". */
  readonly code: string;
  readonly memo: boolean;
  /** The code summary and notes for the drawings, alone. */
  readonly sheetNotes: boolean;
  readonly designs: readonly Design[];
  readonly families: readonly Family[];
  /** The findings on the building as a whole that apply. */
  readonly findings: readonly Finding[];
  /** The worst status among the building's findings and the elements covered. */
  readonly status: Status;
  readonly date: string;
  readonly fingerprint: string;
  readonly referenceMethods: boolean;
  /** In a memo, those that its element relies on. */
  readonly attachments: readonly AttachedFile[];
  /** Only a PDF can hold them. */
  readonly bindsAttachments: boolean;
}

const MOST_OFFERED = 12;

export const applies = ({ status }: { status: Status }): boolean => status !== 'not-applicable';

/** Failing or undetermined. */
export const isOpen = (judged: { status: Status }): boolean => applies(judged) && !passes(judged.status);

function covered({ elements }: Evaluation, id: string | undefined): Evaluation['elements'] {
  if (id === undefined) return elements;
  const named = elements.filter((element) => element.id === id);
  if (named.length > 0) return named;
  const ids = elements.map((element) => element.id);
  const guess = nearest(id, ids);
  const offered = `${ids.slice(0, MOST_OFFERED).join(', ') || 'none'}${ids.length > MOST_OFFERED ? ` and ${ids.length - MOST_OFFERED} more` : ''}`;
  throw refusal(
    `There is no element ${quoted(id)}. ${guess ? `Did you mean ${guess}?` : `The project has: ${offered}.`}`,
    {
      path: ['element'],
    },
  );
}

export function subjectOf(
  project: Project,
  evaluation: Evaluation,
  options: NarrativeOptions,
  attachments: readonly AttachedFile[] = [],
): Subject {
  checkNamedElements(project);
  const results = covered(evaluation, options.element);
  const designs = designsOf(project.elements, results);
  if (results.some(({ references }) => references === undefined))
    throw new Error('A narrative needs an evaluation that was made with explain: true.');
  return {
    project,
    evaluation,
    units: evaluation.units,
    code: `${evaluation.edition.replace('IBC-', '')} International Building Code`,
    memo: options.element !== undefined,
    sheetNotes: options.notes ?? false,
    designs,
    families: familiesOf(designs, options.allWorking),
    findings: evaluation.findings.filter(applies),
    status: worstStatus([...evaluation.findings, ...results].map(({ status }) => status)),
    date: issueDate(options.date, project.cover?.date),
    fingerprint: fingerprintOfInputs(project, evaluation, attachments),
    referenceMethods: options.referenceMethods ?? false,
    attachments: attachments.filter(
      (file) => options.element === undefined || relianceOn(file, designs).length > 0,
    ),
    bindsAttachments: options.format === 'pdf',
  };
}
