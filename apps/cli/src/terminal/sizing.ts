import {
  cited,
  question,
  requiredText,
  showRatio,
  type SizedElement,
  type SizedSection,
  type Sizing,
} from '@charline/result';
import { paragraph, printable, statusText, styled, table } from './layout';
import { labelled } from './phrases';

const INDENT = '  ';
const MOST_ALTERNATIVES = 3;

const sectionCells = ({ name, route, fireRatio, normalRatio, status }: SizedSection): string[] => [
  name,
  route,
  fireRatio === undefined ? '-' : showRatio(fireRatio),
  showRatio(normalRatio),
  statusText(status),
];

const row = ({ id, required, section, alternatives }: SizedElement): string[] => [
  printable(id),
  requiredText(required),
  ...(section ? sectionCells(section) : ['none', '-', '-', '-', '-']),
  alternatives
    .slice(0, MOST_ALTERNATIVES)
    .map(({ name }) => name)
    .join(', '),
];

const openLines = ({ id, message, missing }: SizedElement): string[] =>
  message === undefined
    ? []
    : [
        '',
        ...paragraph(`${styled('bold', printable(id))}  `, message),
        ...missing.flatMap((entry) => labelled(INDENT, 'missing', question(entry))),
      ];

/** A row for each element's least section, then what stands in the way of the rest. */
export const sizingLines = ({ elements, warnings }: Sizing): string[] => [
  ...table([
    ['Element', 'Required', 'Least section', 'Route', 'Fire', 'Normal', 'Status', 'Other widths'],
    ...elements.map(row),
  ]),
  ...elements.flatMap(openLines),
  '',
  ...warnings.flatMap((note) => paragraph('', cited(note))),
];
