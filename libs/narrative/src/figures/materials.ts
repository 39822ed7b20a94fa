import { LAYER_TITLES } from '@charline/project';
import type { Section } from '@charline/result';
import { sizeText } from '../units';
import type { KeyEntry } from './annotation';

export type Slice = Section['plies'][number];

/** They differ in lightness, so that a drawing survives a monochrome printer. */
export const FILLS = {
  timber: '#f3dfb6',
  crossPly: '#e2c48d',
  ignored: '#ffffff',
  heated: '#d9803f',
  char: '#38322e',
  gypsum: '#dde5ec',
  topping: '#b9bcbf',
  sheathing: '#cdb48c',
} as const;

export const coverFill = ({ material }: Slice): string =>
  /wood|sheathing/i.test(material) ? FILLS.sheathing : FILLS.topping;

export const protectionFill = ({ material }: Slice): string =>
  /wood/i.test(material) ? FILLS.sheathing : FILLS.gypsum;

export type Face = Section['exposed'][number];

/** The char and the protection of one face: its own, or else the section's. */
export const faceOf = (section: Section, face: Face) =>
  section.faces?.find((own) => own.face === face) ?? section;

const NAMES: Readonly<Record<string, string>> = LAYER_TITLES;

const materialName = (material: string): string =>
  Object.hasOwn(NAMES, material) ? (NAMES[material] ?? '') : material.replace(/(?<=[a-z])-(?=[a-z])/g, ' ');

/** An entry for each kind of covering, like layers counted together. */
export function coveringEntries(slices: readonly Slice[], fill: (slice: Slice) => string): KeyEntry[] {
  const kinds = new Map<string, Slice[]>();
  for (const slice of slices) {
    const text = `${sizeText(slice.thickness)} ${materialName(slice.material)}`;
    kinds.set(text, [...(kinds.get(text) ?? []), slice]);
  }
  return [...kinds].flatMap(([text, [first, ...others]]) =>
    first ? [{ fill: fill(first), text: others.length > 0 ? `${others.length + 1} × ${text}` : text }] : [],
  );
}

export const thicknessOf = (slices: readonly Slice[]): number =>
  slices.reduce((sum, { thickness }) => sum + thickness.value, 0);
