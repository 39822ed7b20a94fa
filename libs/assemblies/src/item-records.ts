// The items of IBC 721 as records, so that they are found beside the tests. The tables remain their only source.
import { layersOf, once, prescriptiveItems, recordIdOf, type TableItem } from '@charline/knowledge';
import type { TestInput } from '@charline/project';
import { buildingNotes, itemPhrase } from './item-phrases';
import { protectionPhrase, sectionPhrase } from './phrases';
import { parseRecord } from './record';

function limitationsOf({ loadBearing, percentOfAllowableStress: percent, insideOnly }: TableItem): string[] {
  return [
    ...(loadBearing === false ? ['Nonbearing walls only.'] : []),
    ...(percent ? [`Studs are held to ${percent}% of their allowable stress.`] : []),
    ...(insideOnly ? ['Rated for fire on the inside face only.'] : []),
  ];
}

function inputOf(item: TableItem): TestInput {
  const { citation, kinds, framing, face, outside } = item;
  const layers = layersOf(face);
  return {
    id: recordIdOf(item),
    name: `Item ${item.item}: ${itemPhrase(item, 'us')}`,
    kind: kinds[0] ?? 'wall',
    product: 'light-frame',
    size: framing.size && sectionPhrase({ size: framing.size }, 'us'),
    protection: layers.length > 0 ? protectionPhrase(layers, 'us') : undefined,
    rating: `${item.minutes} min`,
    evidence: 'code-table',
    report: citation,
    limitations: limitationsOf(item),
    cautions: [
      'An item of the 2021 code, not a test. The prescriptive route compares it with an element.',
      ...(outside ? ['Its faces differ. The protection is that of the inside.'] : []),
      ...item.cautions,
    ],
    notes: [...(kinds.length > 1 ? ['For a floor or a roof.'] : []), ...buildingNotes(item, 'us')].join(' '),
    sources: [{ title: `${citation}. ${item.source}` }],
  };
}

export const itemRecords = once(() =>
  prescriptiveItems().map((item) => ({ item, ...parseRecord(inputOf(item)) })),
);
