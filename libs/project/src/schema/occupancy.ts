import { choice } from './fields';

// prettier-ignore
export const OCCUPANCIES = [
  'A-1', 'A-2', 'A-3', 'A-4', 'A-5', 'B', 'E', 'F-1', 'F-2', 'H-1', 'H-2', 'H-3', 'H-4', 'H-5',
  'I-1', 'I-1 Condition 1', 'I-1 Condition 2', 'I-2', 'I-3', 'I-4', 'M',
  'R-1', 'R-2', 'R-3', 'R-4', 'R-4 Condition 1', 'R-4 Condition 2', 'S-1', 'S-2', 'U',
] as const;
export type Occupancy = (typeof OCCUPANCIES)[number];

export const occupancy = () =>
  choice(OCCUPANCIES, Object.fromEntries(OCCUPANCIES.map((name) => [name, [`Group ${name}`]])));

/** An occupancy without its condition: `I-1` for `I-1 Condition 2`. */
export const withoutCondition = (name: Occupancy): string => name.slice(0, 3);

// prettier-ignore
const SPECIAL_USES = [
  'ambulatory-care', 'multitheater', 'woodworking', 'lithium-vehicles', 'open-parking', 'enclosed-parking', 'other',
] as const;

export const specialUse = () => choice(SPECIAL_USES);

/** The rooms of IBC Table 509.1. */
// prettier-ignore
const INCIDENTAL_USES = [
  'furnace-room', 'boiler-room', 'refrigerant-room', 'hydrogen-room', 'incinerator-room', 'paint-shop', 'laboratory',
  'laundry', 'padded-room', 'maintenance-shop', 'waste-room', 'storage-room',
] as const;
export type IncidentalUse = (typeof INCIDENTAL_USES)[number];

export const incidentalUse = () =>
  choice(INCIDENTAL_USES, {
    'refrigerant-room': ['refrigerant machinery room'],
    'hydrogen-room': ['hydrogen fuel gas room'],
    laboratory: ['vocational shop'],
    laundry: ['laundry room'],
    'padded-room': ['padded cell'],
    'waste-room': ['trash room', 'linen room'],
  });
