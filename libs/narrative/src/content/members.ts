import { capitalized, type Check, jointCheck, type Note, passes } from '@charline/result';
import { introduced, joined, list, paragraph, prose, see, strong, table, type Words } from '../compose';
import type { Block, Column } from '../document';
import { quantityText } from '../units';
import { checkName } from './calculation';
import { described, descriptionOf } from './description';
import { type Design, type Family, leadingCheck } from './groups';
import { findingsOf, gathered, noteItems } from './notes';
import { isOwnFinding } from './requirements';
import { demandText, structureOf } from './structure';
import type { Subject } from './subject';
import { providedText, requiredText } from './verdict';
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

/** The columns that tell the members apart, and a member's cells in them. */
type Layout = readonly [columns: readonly Column[], cells: (design: Design) => Words[]];

function bySpanAndLoad({ designs, lead }: Family, { units }: Subject): Layout {
  const sized = new Set(designs.map(described)).size > 1;
  const lengths = ({ element: { spans, height } }: Design) => spans ?? (height === undefined ? [] : [height]);
  return [
    [
      { title: 'Section', width: 25 },
      { title: lead.element.spans ? 'Span' : 'Height', width: 14 },
      { title: 'Load', width: 35 },
    ],
    (design) => [
      sized && sizeWords(design),
      lengths(design)
        .map((length) => distance(length, units))
        .join(', '),
      demandText(design.element, units),
    ],
  ];
}

/** Span and load will do, unless the members differ in more, as in bracing or cover. Each row then says all that is its own. */
function layoutOf(family: Family, subject: Subject): Layout {
  const { designs, lead, mixed } = family;
  const said = new Map(designs.map((design) => [design, descriptionOf(design, subject.units).slice(1)]));
  const shared = said
    .get(lead)
    ?.filter((sentence) => [...said.values()].every((own) => own.includes(sentence)));
  const own = (design: Design) =>
    said.get(design)?.filter((sentence) => sentence && !shared?.includes(sentence)) ?? [];
  const isPlain = (design: Design) => {
    const { element } = design;
    const [spansAndCarries] = structureOf(element, subject.units);
    return (
      !element.cantilevers && !element.weakAxisHeight && own(design).every((one) => one === spansAndCarries)
    );
  };
  if (!mixed && designs.every(isPlain)) return bySpanAndLoad(family, subject);
  const maker = ({ element }: Design) => (element.manufacturer ? ` made by ${element.manufacturer}` : '');
  return [
    [
      { title: 'Particulars', width: 76 },
      { title: 'Required', width: 16 },
    ],
    (design) => [
      joined([strong(`${capitalized(described(design))}${maker(design)}.`), ...own(design)]),
      mixed && requiredText(design.result.required),
    ],
  ];
}

function resultCells(design: Design): Words[] {
  const [check, joint] = [leadingCheck(design), jointCheck(design.route?.checks ?? [])];
  return [
    joined([check && checkText(check), joint && joint !== check && `joint ${ratioText(joint.ratio)}`], '; '),
    check && ratioText(check.ratio),
    providedText(design),
  ];
}

function introduction({ ids, lead, anchor, mixed }: Family): Block[] {
  const why = lead.route?.checks.length ? ', which has the highest ratio,' : '';
  const alike = mixed ? 'kind, product, route and status' : 'requirements, route and status';
  return paragraph(
    prose`The ${spelledOut(ids.length)} elements of ${see(`${anchor}-members`)} have the same ${alike}, and differ as it shows.`,
    `Each was checked with its own values; ${lead.element.id}${why} is described in full, with what they all share.`,
  );
}

/** Every design of a family that has several, a row each. */
export function members(family: Family, subject: Subject): Block[] {
  const { designs, anchor } = family;
  if (designs.length === 1) return [];
  const [columns, cells] = layoutOf(family, subject);
  return [
    ...introduction(family),
    ...table(
      {
        caption: 'Members of the group, each with its worst check of strength.',
        anchor: `${anchor}-members`,
      },
      [
        { title: 'Element', width: 17, ids: true },
        ...columns,
        { title: 'Check', width: 27 },
        { title: 'Ratio', width: 12, numeric: true },
        { title: 'Provided', width: 18, numeric: true },
      ],
      designs.map((design) => [idList(design.ids), ...cells(design), ...resultCells(design)]),
    ),
  ];
}

/** What is met of a design's own requirements, and why its route passes. Its size is in its row. */
const groundsOf = (design: Design): Note[] =>
  [
    ...findingsOf(design).filter((finding) => isOwnFinding(finding) && finding.status === 'satisfied'),
    ...(design.route && passes(design.route.status) ? design.route.reasons : []),
  ].map((note) => ({ ...note, message: note.message.replace(/ It measures .*/, '') }));

/** What the other members' passes rest on, where the account of the one that is described does not say it. */
export function otherGrounds({ designs, lead }: Family, subject: Subject): Block[] {
  const told = new Set(groundsOf(lead).map(({ message }) => message));
  const passing = designs.filter(({ result }) => passes(result.status));
  const others = gathered({ designs: passing }, [], groundsOf).filter(({ note }) => !told.has(note.message));
  return introduced('For other members of the group:', list(noteItems(subject, others)));
}
