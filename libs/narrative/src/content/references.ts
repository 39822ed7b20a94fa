import { emphasis, headed, list, prose, type Words } from '../compose';
import type { Block } from '../document';
import { groupedBy } from './groups';
import type { Subject } from './subject';

export const REFERENCES = 'references';

/** The editions of the standards that an edition of the IBC refers to. */
export const standardsOf = (edition: string) =>
  edition === 'IBC-2021' ? { nds: '2018', loads: 'ASCE 7-16' } : { nds: '2024', loads: 'ASCE 7-22' };

/** Each work, with the words by which a citation names it. */
function works({ evaluation, code }: Subject): [RegExp, Words][] {
  const { nds, loads } = standardsOf(evaluation.edition);
  const work = (author: string, title: string, more = '') => prose`${author}, ${emphasis(title)}${more}.`;
  const council = 'American Wood Council';
  return [
    [/IBC/, work('International Code Council', code, ' (IBC)')],
    [
      /NDS/,
      work(
        council,
        'National Design Specification for Wood Construction',
        ` (NDS), ${nds} edition, with its Supplement`,
      ),
    ],
    [/FDS/, work(council, 'Fire Design Specification for Wood Construction', ' (FDS)')],
    [
      /TR ?10/,
      work(
        council,
        'Calculating the Fire Resistance of Wood Members and Assemblies',
        ', Technical Report 10 (TR10)',
      ),
    ],
    [/PRG.320/, work('ANSI/APA PRG 320', 'Standard for Performance-Rated Cross-Laminated Timber')],
    [/ASCE/, work(loads, 'Minimum Design Loads and Associated Criteria for Buildings and Other Structures')],
    [
      /E119/,
      work('ASTM E119', 'Standard Test Methods for Fire Tests of Building Construction and Materials'),
    ],
    [/UL 263/, work('UL 263', 'Fire Tests of Building Construction and Materials')],
    [
      /S101/,
      work('CAN/ULC-S101', 'Standard Methods of Fire Endurance Tests of Building Construction and Materials'),
    ],
    [/WoodWorks/, work('WoodWorks', 'Fire Design of Mass Timber Structural Members')],
    [/Handbook/, work('FPInnovations', 'CLT Handbook, U.S. Edition', ', 2013, Chapter 8')],
    [
      /White|\bLie\b/,
      work('R. H. White', 'Analytical Methods for Determining Fire Resistance of Timber Members'),
    ],
    [
      /EN 1995|Eurocode/,
      work('EN 1995-1-2', 'Eurocode 5: Design of timber structures, Part 1-2: Structural fire design'),
    ],
  ];
}

const wordsOf = (block: Block): string =>
  block.type === 'figure'
    ? ''
    : JSON.stringify(block, (key, value: unknown) => (key === 'sides' ? undefined : value));

/** The works that the document's other `blocks` cite, and the test reports that it relies on. */
export function referencesSection(subject: Subject, blocks: readonly Block[]): Block[] {
  const written = blocks.map(wordsOf).join();
  const whereFound = (id: string): string =>
    [
      `test ${id}`,
      ...(subject.evaluation.records ?? []).flatMap((record) =>
        record.id === id ? `stored record ${record.digest.slice(0, 16)}` : [],
      ),
      ...subject.attachments.flatMap(({ test, label }) => (test === id ? label : [])),
    ].join('; ');
  const tests = groupedBy(
    subject.designs.flatMap(({ route }) => route?.test ?? []),
    ({ id }) => id,
  ).map(
    ([{ id, title, laboratory, report, date }]) =>
      `${[laboratory, title, report && `report ${report}`, date].filter(Boolean).join(', ')} (${whereFound(id)}).`,
  );
  const cited = works(subject).flatMap(([name, entry]) => (name.test(written) ? [entry] : []));
  return headed({ level: 1, title: 'References', anchor: REFERENCES }, list([...cited, ...tests], true));
}
