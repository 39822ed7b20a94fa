// The items of IBC 721 in words, for a route and for the catalogue alike.
import { layersOf, type Part, type TableItem } from '@charline/knowledge';
import { capitalized, showSize, type UnitSystem } from '@charline/result';
import { protectionPhrase, sectionPhrase } from './phrases';

const FRAMING = {
  sawn: 'sawn lumber',
  'i-joist': 'I-joists',
  truss: 'trusses',
  'stressed-skin': 'stressed-skin panels',
} as const;

export const framingPhrase = (types: TableItem['framing']['types']): string =>
  types.map((type) => FRAMING[type]).join(' or ');

/** The cladding and the layers of one face. */
export function partsPhrase(parts: readonly Part[], units: UnitSystem): string {
  const layers = layersOf(parts);
  const cladding = parts.flatMap(({ finish }) => finish?.replace('-', ' ') ?? []);
  return [...cladding, ...(layers.length > 0 ? [protectionPhrase(layers, units)] : [])].join(' over ');
}

/** `2x4 studs at 16 in, with 2 x 5/8 in Type X on each face`. */
export function itemPhrase({ kinds, framing, face, outside }: TableItem, units: UnitSystem): string {
  const wall = kinds.includes('wall');
  const members = [
    framing.size && sectionPhrase({ size: framing.size }, units),
    framing.treated && 'fire-retardant-treated',
    wall ? 'studs' : framingPhrase(framing.types).replace('lumber', 'joists'),
  ];
  const near = partsPhrase(face, units) || 'the face of a 1 h stud wall';
  const where = !wall
    ? 'below'
    : outside
      ? `inside and ${partsPhrase(outside, units)} outside`
      : 'on each face';
  return `${members.filter(Boolean).join(' ')} at ${showSize(framing.spacing, units)}, with ${near} ${where}`;
}

function partPhrase({ name, inches, channel, details, fastening }: Part, units: UnitSystem): string {
  return [
    inches ? `${showSize(inches, units)} ${name}` : name,
    channel && `at ${showSize(channel.inches, units)}`,
    details.length > 0 && `(${details.join('; ')})`,
    fastening.length > 0 && `fastened by ${fastening.join(', and ')}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** How to build an item, a sentence for each part of it. Fasteners keep their US designations. */
export function buildingNotes(item: TableItem, units: UnitSystem): string[] {
  const { kinds, face, faceOf, outside, deck, insulation, details } = item;
  const built = (parts: readonly Part[]) => parts.map((part) => partPhrase(part, units)).join('; over ');
  const near = !kinds.includes('wall') ? 'ceiling' : outside ? 'inside face' : 'each face';
  const notes = {
    [near]: built(face) || `as item ${faceOf?.join(' or ')}`,
    'outside face': outside && built(outside),
    deck: deck?.description,
    insulation: insulation?.description,
    details: details.join('; '),
  };
  return Object.entries(notes).flatMap(([what, how]) =>
    how ? [`${capitalized(what)} of item ${item.item}: ${how}.`] : [],
  );
}
