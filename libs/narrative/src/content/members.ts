import { capitalized, type Check } from '@charline/result';
import { paragraph, prose, see, table, type Words } from '../compose';
import type { Block } from '../document';
import { quantityText } from '../units';
import { checkName } from './calculation';
import { described } from './description';
import { type Design, type Family, leadingCheck } from './groups';
import { demandText } from './structure';
import type { Subject } from './subject';
import { providedText } from './verdict';
import { distance, idList, ratioText, spelledOut } from './wording';

function checkText(check: Check): string {
  const { demand, capacity } = check;
  const figures =
    demand && capacity ? `, ${quantityText({ ...demand, unit: '' })} against ${quantityText(capacity)}` : '';
  return capitalized(checkName(check)) + figures;
}

/** A description as far as its size; the rest is the same throughout a family. */
const sizeWords = (design: Design): string =>
  described(design).replace(/^(.*?\d (?:in|mm)|\d+x\d+) .*/, '$1');

function memberRow(design: Design, { units }: Subject, sized: boolean): Words[] {
  const { spans, height } = design.element;

  const check = leadingCheck(design);
  return [
    idList(design.ids),
    sized && sizeWords(design),
    (spans ?? (height === undefined ? [] : [height])).map((length) => distance(length, units)).join(', '),
    demandText(design.element, units),
    check && checkText(check),
    check && ratioText(check.ratio),
    providedText(design),
  ];
}

/** Every design of a family that has several, a row each. */
export function members(family: Family, subject: Subject): Block[] {
  const { designs, ids, lead, anchor } = family;
  if (designs.length === 1) return [];
  const sized = new Set(designs.map(described)).size > 1;
  const why = lead.route?.checks.length ? ', which has the highest ratio,' : '';
  return [
    ...paragraph(
      prose`The ${spelledOut(ids.length)} elements of ${see(`${anchor}-members`)} have the same requirements, route and status, and differ in ${sized ? 'size, ' : ''}length or load.`,
      `Each was checked with its own values; ${lead.element.id}${why} is described in full.`,
    ),
    ...table(
      {
        caption: 'Members of the group, each with its worst check of strength.',
        anchor: `${anchor}-members`,
      },
      [
        { title: 'Element', width: 18 },
        { title: 'Section', width: 20 },
        { title: lead.element.spans ? 'Span' : 'Height', width: 10 },
        { title: 'Load', width: 27 },
        { title: 'Check', width: 25 },
        { title: 'Ratio', width: 8, numeric: true },
        { title: 'Provided', width: 12.5, numeric: true },
      ],
      designs.map((design) => memberRow(design, subject, sized)),
    ),
  ];
}
