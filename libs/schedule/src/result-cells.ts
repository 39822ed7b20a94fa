import {
  type ElementResult,
  type Evaluation,
  governingCheck,
  governingRoute,
  type Missing,
  type Note,
  passes,
  type Requirement,
  showRating,
} from '@charline/result';
import type { OutputCell, OutputSheet } from '@charline/tables';

const RATIO_DIGITS = 3;

/** A note with its citation, and a mark where it rests on something unconfirmed. */
function cited({ message, citation, unconfirmed }: Note): string {
  const marks = [citation, unconfirmed && 'unconfirmed'].filter(Boolean);
  return marks.length > 0 ? `${message} [${marks.join('; ')}]` : message;
}

const question = ({ field, question }: Missing): string => `${question} (${field})`;

function requiredText({ minutes, leastMinutes, heavyTimber, protectionMinutes }: Requirement): string {
  if (minutes === null) return leastMinutes > 0 ? `${showRating(leastMinutes)} or more` : 'not known';
  const rating =
    [minutes > 0 && showRating(minutes), heavyTimber && 'HT'].filter(Boolean).join(', ') || 'none';
  return protectionMinutes > 0 ? `${rating}, ${protectionMinutes} min cover` : rating;
}

/** Rounded up, so that a ratio that fails never shows as 1. */
const shownRatio = (ratio: number): number =>
  Math.ceil(ratio * 10 ** RATIO_DIGITS - 1e-6) / 10 ** RATIO_DIGITS;

const sentences = (texts: readonly string[], between = ' '): OutputCell =>
  [...new Set(texts)].join(between) || undefined;

/** An element's cells under `RESULT_HEADINGS`. */
export function resultCells(element: ElementResult): OutputCell[] {
  const route = governingRoute(element);
  const check = governingCheck(route?.checks ?? []);
  const failing = route?.status === 'not-satisfied';
  const findings = element.findings.filter(
    ({ status }) => status !== 'satisfied' && status !== 'not-applicable',
  );
  const remedies = passes(element.status) ? [] : element.routes.flatMap((other) => other.remedies);
  return [
    requiredText(element.required),
    route?.id,
    check?.id,
    check && (check.ratio === null ? 'no capacity' : shownRatio(check.ratio)),
    element.status,
    sentences(
      remedies.map(({ message }) => message),
      ' Or: ',
    ),
    sentences([
      ...(failing ? route.reasons.filter((reason) => route.test ?? reason.rule === undefined) : []).map(
        cited,
      ),
      ...(route?.status === 'needs-approval' ? route.approvals : []).map(cited),
      ...findings.map(cited),
      ...[route, ...findings].flatMap((open) => open?.missing ?? []).map(question),
    ]),
  ];
}

/** What concerns no one row: the verdict, the building's findings, and the warnings. */
export const projectSheet = ({ name, edition, status, findings, warnings }: Evaluation): OutputSheet => ({
  name: 'Project',
  rows: [
    ['Subject', 'Status', 'Message'],
    ['project', status, [name, edition].filter(Boolean).join(', ')],
    ...findings.map((finding) => [finding.id, finding.status, cited(finding)]),
    ...warnings.map((note) => ['warning', undefined, cited(note)]),
  ],
});
