import { refusal } from '@charline/input';
import { metres, openingFactor } from '../equations';
import type { CharQuestion } from '@charline/project';

type GivenCompartment = NonNullable<CharQuestion['compartment']>;

/** A compartment as the fire models see it. */
export interface Compartment extends GivenCompartment {
  /** Geometrical, in m^0.5. */
  readonly openingFactor: number;
  /** MJ per m2 of floor, walls and ceiling. */
  readonly fireLoadPerSurfaceArea: number;
}

const refuse = (field: keyof GivenCompartment, message: string) =>
  refusal(message, { path: ['compartment', field] });

/** Areas in m2. */
function areasOf({ length, width, height }: GivenCompartment): Record<'floor' | 'walls' | 'all', number> {
  if (!length || !width || !height)
    throw refuse(
      !length ? 'length' : !width ? 'width' : 'height',
      "Give the compartment's length, width and height; or its opening factor and its fire load per surface area.",
    );
  const floor = metres(length) * metres(width);
  const walls = 2 * metres(length + width) * metres(height);
  return { floor, walls, all: 2 * floor + walls };
}

function openingFactorOf(given: GivenCompartment): number {
  if (given.openings && given.openingFactor)
    throw refuse('openingFactor', 'Give either the openings or the opening factor, not both.');
  if (given.openingFactor) return given.openingFactor;
  if (!given.openings) throw refuse('openings', 'Give the windows and doors, or the opening factor.');
  const { walls, all } = areasOf(given);
  const openings = given.openings.map(({ width, height, count = 1 }) => ({
    area: count * metres(width) * metres(height),
    height: metres(height),
  }));
  if (given.openings.some(({ height }) => height > (given.height ?? 0)))
    throw refuse('openings', 'An opening is higher than the compartment.');
  if (openings.reduce((sum, { area }) => sum + area, 0) > walls)
    throw refuse('openings', 'The openings have more area than the walls.');
  return openingFactor(openings, all);
}

function fireLoadOf(given: GivenCompartment): number {
  const { fireLoad, fireLoadPerFloorArea = 0, fireLoadPerSurfaceArea } = given;
  if ([fireLoad, fireLoadPerFloorArea, fireLoadPerSurfaceArea].filter(Boolean).length !== 1)
    throw refuse('fireLoad', 'Give the fire load once: in all, per floor area or per surface area.');
  if (fireLoadPerSurfaceArea) return fireLoadPerSurfaceArea;
  const { floor, all } = areasOf(given);
  return (fireLoad ?? fireLoadPerFloorArea * floor) / all;
}

export const compartmentOf = (given: GivenCompartment): Compartment => ({
  ...given,
  openingFactor: openingFactorOf(given),
  fireLoadPerSurfaceArea: fireLoadOf(given),
});
