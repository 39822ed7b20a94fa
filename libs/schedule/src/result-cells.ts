import {
  causesOf,
  cited,
  type ElementResult,
  type Evaluation,
  governingCheck,
  governingRoute,
  isOpen,
  question,
  remediesOf,
  requiredText,
} from '@charline/result';
import type { OutputCell, OutputSheet } from '@charline/tables';

const RATIO_DIGITS = 3;

/** Rounded up, so that a ratio that fails never shows as 1. */
const shownRatio = (ratio: number): number =>
  Math.ceil(ratio * 10 ** RATIO_DIGITS - 1e-6) / 10 ** RATIO_DIGITS;

const sentences = (texts: readonly string[], between = ' '): OutputCell =>
  [...new Set(texts)].join(between) || undefined;

/** An element's cells under `RESULT_HEADINGS`. */
export function resultCells(element: ElementResult): OutputCell[] {
  const route = governingRoute(element);
  const check = governingCheck(route?.checks ?? []);
  const findings = element.findings.filter(isOpen);
  return [
    requiredText(element.required),
    route?.id,
    check?.id,
    check && (check.ratio === null ? 'no capacity' : shownRatio(check.ratio)),
    element.status,
    sentences(
      remediesOf(element).map(({ message }) => message),
      ' Or: ',
    ),
    sentences([
      ...(route ? causesOf(route) : []).map(cited),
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
