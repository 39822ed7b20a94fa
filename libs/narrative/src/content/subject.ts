import type { Departure, Project } from '@charline/project';
import { type Evaluation, type Finding, passes, type Status, type UnitSystem } from '@charline/result';
import type { Revision } from '@charline/submittal';
import type { AttachedFile } from '../attachments';
import type { NarrativeOptions } from '../options';
import { type Design, designsOf, familiesOf, type Family, relianceOn } from './groups';
import { checkNames, fingerprintOfInputs } from './inputs';
import { issueDate } from './issue';
import { covered, statusOf } from './scope';

/** What one document is about. */
export interface Subject {
  readonly project: Project;
  readonly evaluation: Evaluation;
  readonly units: UnitSystem;
  /** Such as "2024 International Building Code". */
  readonly code: string;
  /** A short document: on one element, or on one departure. */
  readonly memo: boolean;
  readonly departure?: Departure;
  readonly since?: Revision;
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

export const applies = ({ status }: { status: Status }): boolean => status !== 'not-applicable';

/** Failing or undetermined. */
export const isOpen = (judged: { status: Status }): boolean => applies(judged) && !passes(judged.status);

export function subjectOf(
  project: Project,
  evaluation: Evaluation,
  options: NarrativeOptions,
  attachments: readonly AttachedFile[] = [],
): Subject {
  checkNames(project);
  const results = covered(evaluation, options);
  const memo = (options.element ?? options.departure) !== undefined;
  const designs = designsOf(project.elements, results);
  if (results.some(({ references }) => references === undefined))
    throw new Error('A narrative needs an evaluation that was made with explain: true.');
  const supportsRequest = ({ departure }: AttachedFile) =>
    (project.departures ?? []).some(
      ({ id, elements = [] }) =>
        id === departure && (id === options.departure || elements.some((one) => one === options.element)),
    );
  return {
    project,
    evaluation,
    units: evaluation.units,
    code: `${evaluation.edition.replace('IBC-', '')} International Building Code`,
    memo,
    departure: project.departures?.find(({ id }) => id === options.departure),
    since: options.since,
    sheetNotes: options.notes ?? false,
    designs,
    families: familiesOf(designs, options.allWorking),
    findings: evaluation.findings.filter(applies),
    status: statusOf(evaluation, options),
    date: issueDate(options.date, project.cover?.date),
    fingerprint: fingerprintOfInputs(project, evaluation, attachments),
    referenceMethods: options.referenceMethods ?? false,
    attachments: attachments.filter(
      (file) => !memo || relianceOn(file, designs).length > 0 || supportsRequest(file),
    ),
    bindsAttachments: options.format === 'pdf',
  };
}
