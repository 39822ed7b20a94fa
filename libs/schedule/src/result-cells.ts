import {
  causesOf,
  type Check,
  cited,
  decisiveBasis,
  type ElementResult,
  type Evaluation,
  governingCheck,
  governingRoute,
  isOpen,
  jointCheck,
  question,
  remediesOf,
  requiredText,
  type SharedNote,
  someOf,
  strengthCheck,
} from '@charline/result';
import type { OutputCell, OutputSheet } from '@charline/tables';

const RATIO_DIGITS = 3;
/** Keeps a list of ids well within what a cell can hold. */
const MOST_NAMED = 200;

/** Rounded up, so that a ratio that fails never shows as 1. */
const shownRatio = (ratio: number): number =>
  Math.ceil(ratio * 10 ** RATIO_DIGITS - 1e-6) / 10 ** RATIO_DIGITS;

const ratioCell = (check?: Check): OutputCell =>
  check && (check.ratio === null ? 'no capacity' : shownRatio(check.ratio));

const sentences = (texts: readonly string[], between = ' '): OutputCell =>
  [...new Set(texts)].join(between) || undefined;

/** An element's cells under `RESULT_HEADINGS`. */
export function resultCells(element: ElementResult): OutputCell[] {
  const route = governingRoute(element);
  const checks = route?.checks ?? [];
  const [check, strength] = [governingCheck(checks), strengthCheck(checks)];
  const findings = element.findings.filter(isOpen);
  return [
    requiredText(element.required),
    route?.id,
    check?.id,
    ratioCell(check),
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
    strength?.id,
    ratioCell(strength),
    ratioCell(jointCheck(checks)),
  ];
}

const sharedText = ({ note, ids }: SharedNote): string =>
  ids.length > 0 ? `${someOf(ids, MOST_NAMED)}: ${cited(note)}` : cited(note);

/** What concerns no one row: the verdict, the building's findings, and what the passes rest on and leave out. */
export function projectSheet(evaluation: Evaluation): OutputSheet {
  const { name, edition, status, findings, warnings, notExamined } = evaluation;
  const { conditions, assumptions } = decisiveBasis(evaluation);
  return {
    name: 'Project',
    rows: [
      ['Subject', 'Status', 'Message'],
      ['project', status, [name, edition].filter(Boolean).join(', ')],
      ...findings.map((finding) => [finding.id, finding.status, cited(finding)]),
      ...notExamined.map((entry) => [entry.id, 'not examined', cited(entry)]),
      ...warnings.map((note) => ['warning', undefined, cited(note)]),
      ...conditions.map((shared) => ['condition', undefined, sharedText(shared)]),
      ...assumptions.map((shared) => ['assumption', undefined, sharedText(shared)]),
    ],
  };
}
