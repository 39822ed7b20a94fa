import type { Assembly, AssemblyPage, ImportReport } from '@charline/assemblies';
import { counted } from '@charline/result';
import { paragraph, printable, styled, table } from './layout';

const NOT_KNOWN = 'not known';
const LONGEST_TITLE = 52;
const MOST_IDS = 10;

const clipped = (text: string) =>
  text.length > LONGEST_TITLE ? `${text.slice(0, LONGEST_TITLE - 3)}...` : text;

const nearestLines = ({ nearest, note = '' }: AssemblyPage): string[] => [
  note,
  ...nearest.flatMap(({ assembly: { id, title, result }, differences }) => [
    '',
    ...paragraph('', `${id}: ${title} (${result})`),
    ...paragraph('  Differs: ', differences.join('; ')),
  ]),
];

export const pageLines = (page: AssemblyPage): string[] => [
  ...(page.reading.length > 0 ? [...paragraph('Read as: ', page.reading.join('; ')), ''] : []),
  ...(page.nearest.length > 0 ? nearestLines(page) : matchLines(page)),
];

function matchLines({ nodes, totalCount, pageInfo, note }: AssemblyPage): string[] {
  if (totalCount === 0)
    return [
      'No record matches. One whose source does not state a fact is not found by that fact: try fewer words.',
    ];
  const rows = nodes.map(({ id, title, result, evidence = '' }) =>
    [id, clipped(title), result, evidence].map(printable),
  );
  const next = pageInfo.hasNextPage && pageInfo.endCursor;
  return [
    ...(note ? [note, ''] : []),
    ...(rows.length > 0 ? [...table([['Id', 'Assembly', 'Result', 'Evidence'], ...rows]), ''] : []),
    `${nodes.length < totalCount ? `${nodes.length} of ` : ''}${counted(totalCount, 'record')}. charline assemblies show ID gives the details.`,
    ...(next ? [`Next page: --after ${next}`] : []),
  ];
}

export const facetLines = ({ facets }: AssemblyPage): string[] => [
  '',
  ...facets.flatMap(({ name, values }) =>
    paragraph(name.padEnd(14), values.map(({ value, count }) => `${value} (${count})`).join(', ')),
  ),
];

/** What a comparison needs is shown even where it is not known; the rest only where it is. */
export function assemblyLines(assembly: Assembly): string[] {
  const { kind, hoseStream, origin, version } = assembly;
  const tested = assembly.evidence !== 'code-table';
  const needed = (value?: string, applies = true) => value ?? (applies && tested ? NOT_KNOWN : undefined);
  const spanning = kind === 'floor' || kind === 'roof';
  const fields: Record<string, string | readonly string[] | undefined> = {
    Id: assembly.id,
    Record:
      origin === 'shipped' ? 'shipped, model-transcribed from its sources' : `your own, version ${version}`,
    Kind: kind,
    Product: needed(assembly.product),
    Result: assembly.result,
    'Ended by': assembly.endedBy,
    Standard: needed(assembly.standard),
    Evidence: needed(assembly.evidence),
    Section: needed(assembly.section),
    Grade: needed(assembly.grade),
    Species: assembly.species,
    Maker: needed(assembly.manufacturer),
    Protection: needed(assembly.protection),
    Topping: needed(assembly.topping, spanning),
    Joint: needed(assembly.joint, spanning || kind === 'wall'),
    Loading: needed(assembly.loading, kind !== 'penetration'),
    'Hose stream':
      hoseStream === undefined ? needed(undefined, kind === 'wall') : hoseStream ? 'passed' : 'not passed',
    Laboratory: assembly.laboratory,
    Sponsor: assembly.sponsor,
    Report: assembly.report,
    Date: assembly.date,
    Notes: assembly.notes,
    Limitations: assembly.limitations,
    Cautions: assembly.cautions,
    Sources: assembly.sources.map(({ title, url }) => [title, url].filter(Boolean).join(' ')),
  };
  return [
    styled('bold', printable(assembly.title)),
    ...Object.entries(fields).flatMap(([name, value = []]) =>
      [value].flat().flatMap((text, index) => paragraph(`  ${index === 0 ? name : ''}`.padEnd(15), text)),
    ),
  ];
}

export function importLines({ dryRun, created, updated, unchanged, warnings }: ImportReport): string[] {
  const named = (label: string, ids: readonly string[]) =>
    ids.length === 0
      ? []
      : paragraph(
          `${label}: `,
          `${ids.slice(0, MOST_IDS).join(', ')}${ids.length > MOST_IDS ? ` and ${ids.length - MOST_IDS} more` : ''}`,
        );
  return [
    ...warnings.flatMap((warning) => paragraph('Warning: ', warning)),
    ...named('New', created),
    ...named('Changed', updated),
    `${counted(created.length + updated.length + unchanged.length, 'record')}: ${created.length} new, ${updated.length} changed, ${unchanged.length} unchanged.${dryRun ? ' This was a dry run: nothing was written.' : ''}`,
  ];
}
