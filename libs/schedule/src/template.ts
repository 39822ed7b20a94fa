import { DIMENSIONS } from '@charline/project';
import { type OutputCell, type TableField, vocabularyOf, writeCsv, writeXlsx } from '@charline/tables';
import { SCHEDULE_FORM } from './headings';

/** Rows of the workbook that are formatted as text beforehand, so that Excel makes no date of 3/4. */
const PREPARED_ROWS = 300;

// prettier-ignore
const HEADINGS = [
  'Mark', 'Kind', 'Product', 'Grade', 'Width (in)', 'Depth (in)', 'Layup', 'Span (ft)', 'Height (ft)',
  'Dead', 'Live', 'Rating (h)', 'Exposed', 'Bracing', 'Protection', 'Joint', 'Topping',
];

// prettier-ignore
const EXAMPLES: readonly OutputCell[][] = [
  ['F1', 'floor', 'CLT', 'V1', '', '', '5 x 1-3/8 in', 10, '', '50 psf', '65 psf', 2, '', '', 'none', 'spline, 1/16 in gap, sealed', '2 in concrete'],
  ['B1', 'beam', 'glulam', '24F-V4', 10.75, 24, '', 24, '', '560 plf', '650 plf', 2, 'bottom, left, right', 'continuous', 'none', '', ''],
  ['C1', 'column', 'glulam', 'Combination 2', 14.25, 16.5, '', '', 13, '80 kip', '55 kip', 2, '', '', 'none', '', ''],
];

function accepted({ type, choices = [], dimensions = [] }: TableField): string {
  const units = dimensions.map((name) => DIMENSIONS[name].example);
  return type === 'flag' ? 'yes, no' : [choices.join(', '), ...units].filter(Boolean).join('; ');
}

/** Every column that a schedule may have. */
const guide = (): OutputCell[][] => [
  ['Heading', 'Meaning', 'Takes', 'Only for', 'Other headings'],
  ...vocabularyOf(SCHEDULE_FORM).fields.map((field) => [
    field.key,
    field.description,
    accepted(field),
    [...(field.kinds ?? []), ...(field.products ?? [])].join(', '),
    SCHEDULE_FORM.aliases?.[field.key]?.join(', '),
  ]),
];

/** A schedule to fill in: the usual columns, and a floor, a beam and a column that check as satisfied. */
export const csvTemplate = (): Promise<string> => writeCsv([HEADINGS, ...EXAMPLES]);

/** The same as a workbook, with a guide to the other columns on a second sheet. */
export function xlsxTemplate(): Promise<Uint8Array> {
  const blanks = Array.from({ length: PREPARED_ROWS }, () => HEADINGS.map(() => ''));
  return writeXlsx([
    { name: 'Members', rows: [HEADINGS, ...EXAMPLES, ...blanks] },
    { name: 'Guide', rows: guide() },
  ]);
}
