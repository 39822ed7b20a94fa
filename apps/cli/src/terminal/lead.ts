import {
  cited,
  type ReportRequest,
  requiredText,
  type TestComparison,
  type TestTrial,
} from '@charline/result';
import { listed, paragraph, printable, statusText, styled, table } from './layout';

const MARKS = { met: '+', 'not-met': 'x', unknown: '?' } as const;
const WIDEST_CELL = 30;

function cell(text: string): string {
  const shown = printable(text);
  return shown.length > WIDEST_CELL ? `${shown.slice(0, WIDEST_CELL - 3)}...` : shown;
}

const trialLines = ({ test, title, status, route, reasons, lacking, missing }: TestTrial, index: number) => [
  '',
  ...paragraph(`${styled('bold', `${index + 1}.`)} `, `${title} (${route ?? test})`),
  `   ${statusText(status)}`,
  ...reasons.flatMap((note) => paragraph('   - ', cited(note))),
  ...(lacking.length > 0
    ? paragraph('   The record lacks: ', lacking.map(({ subject }) => subject).join('; '))
    : []),
  ...(missing.length > 0
    ? paragraph('   The project lacks: ', [...new Set(missing.map(({ field }) => field))].join(', '))
    : []),
];

function tableLines({ element, trials, rows }: TestComparison): string[] {
  if (rows.length === 0) return [];
  const tested = (item: string) =>
    trials.map(({ checklist }) => {
      const found = checklist.find(({ id }) => id === item);
      return found ? cell(`${MARKS[found.state]} ${found.tested}`) : '';
    });
  return [
    '',
    ...table([
      ['Item', cell(element), ...trials.map(({ test }, index) => cell(`${index + 1}. ${test}`))],
      ...rows.map(({ item, title, proposed }) => [title, cell(proposed), ...tested(item)]),
    ]),
    '+ met, x not met, ? not known. --json gives each value whole.',
  ];
}

/** The records in columns beside the element, then what stands between each and a route. */
export const comparisonLines = (comparison: TestComparison): string[] => [
  ...paragraph(
    `${styled('bold', printable(comparison.element))}  `,
    `${comparison.description}. Required: ${requiredText(comparison.required)}.`,
  ),
  ...tableLines(comparison),
  ...comparison.trials.flatMap(trialLines),
  ...(comparison.trials.length === 0
    ? ['', 'No record is close to it. Find one with charline assemblies search, and name it.']
    : []),
  ...listed(
    'Warnings',
    comparison.warnings.map((note) => cited(note)),
  ),
];

/** Unfolded, to be pasted into a message. */
export const requestLines = ({ to, subject, body }: ReportRequest): string[] =>
  [...(to ? [`To: ${to}`] : []), `Subject: ${subject}`, '', ...body.split('\n')].map(printable);
