import { isPanel } from '@charline/project/schema/kinds';
import type { Dimension } from '@charline/project/quantities/units';
import type { UnitSystem } from '@charline/result';
import type { Field } from './form';

type Pair = readonly [us: string, si: string];

const USUAL: Partial<Record<Dimension, Pair>> = {
  length: ['in', 'mm'],
  area: ['sf', 'm2'],
  time: ['min', 'min'],
  force: ['kip', 'kN'],
  lineLoad: ['plf', 'kN/m'],
  areaLoad: ['psf', 'kPa'],
  moment: ['kip-ft', 'kN-m'],
  momentPerWidth: ['kip-ft/ft', 'kN-m/m'],
  stress: ['psi', 'MPa'],
  density: ['pcf', 'kg/m3'],
  share: ['%', '%'],
};

/** Lengths that are given in feet or metres, by their path; the rest are in inches or millimetres. */
const ROOM_SIZED =
  /spans|height|bracing|\.at$|distance|wallTo|ceilingTo|highestFloor|frontage|cantilevers|^compartment/i;

const DISTRIBUTED = /\bloads\.|loading\.total|lateralLoad/;

/** For a field that takes several dimensions, the one that this kind of element means. */
function dimensionOf({ dimensions = [] }: Field, place: string, kind?: string): Dimension | undefined {
  if (dimensions.length === 1 || kind === undefined)
    return dimensions.length === 1 ? dimensions[0] : undefined;
  const panel = isPanel({ kind });
  if (!DISTRIBUTED.test(place)) {
    const meant = panel ? ['lineLoad', 'momentPerWidth'] : ['force', 'moment'];
    return dimensions.find((dimension) => meant.includes(dimension));
  }
  if (place.endsWith('lateralLoad')) return panel ? 'areaLoad' : 'lineLoad';
  if (kind === 'wall' || kind === 'beam') return 'lineLoad';
  return panel ? 'areaLoad' : 'force';
}

/** The unit printed in a field, which a bare number takes as it would a column heading's. */
export function usualUnit(
  field: Field,
  place: string,
  kind: string | undefined,
  units: UnitSystem,
): string | undefined {
  const dimension = dimensionOf(field, place, kind);
  if (dimension === 'time' && /rating$/i.test(field.name)) return 'h';
  const pair = dimension === 'length' && ROOM_SIZED.test(place) ? ['ft', 'm'] : dimension && USUAL[dimension];
  return pair?.[units === 'us' ? 0 : 1];
}

export const isBareNumber = (text: string): boolean =>
  /^-?[\d.,]*[\d¼-¾⅛-⅞]([ -]\d+)?(\/\d+)?\.?\s*$/.test(text);
