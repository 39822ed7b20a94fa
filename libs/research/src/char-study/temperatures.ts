import { doubtAbout, furnaceTable, speciesTable } from '@charline/knowledge';
import {
  astmE119Temperature,
  frangiFontanaProfile,
  iso834Temperature,
  MM_PER_INCH,
  quadraticProfile,
  toFahrenheit,
} from '../equations';
import { measure, type Quantity, show, type TemperatureModel } from '@charline/result';
import { millimetres, sourceOf, type Study } from './charring';

/** The safe value from European tests, in mm, for a species that White did not measure. */
const HEATED_DEPTH = 40;

/** In inches, and round in the units of the result. */
const USUAL_DISTANCES = {
  us: [0, 0.25, 0.5, 0.75, 1, 1.5],
  si: [0, 5, 10, 20, 30, 40].map((distance) => distance / MM_PER_INCH),
};

const degrees = (celsius: number, { units }: Study): Quantity =>
  units === 'si' ? { value: celsius, unit: '°C' } : { value: toFahrenheit(celsius), unit: '°F' };

export function fireCurves(study: Study): TemperatureModel[] {
  const { citation, points } = furnaceTable();
  const confirmedUntil = Math.max(
    ...points.filter(({ status }) => status !== 'unconfirmed').map(({ minutes }) => minutes),
  );
  const unconfirmed = study.times.some((minutes) => minutes > confirmedUntil);
  const curve = (celsius: (minutes: number) => number) =>
    study.times.map((minutes) => ({ minutes, temperature: degrees(celsius(minutes), study) }));
  const notes = unconfirmed
    ? [{ message: `The points after ${confirmedUntil} min are recalled.`, unconfirmed }]
    : [];
  return [
    { id: 'astm-e119', title: 'ASTM E119', citation, unconfirmed, notes, points: curve(astmE119Temperature) },
    { ...sourceOf('iso-834'), notes: [], points: curve(iso834Temperature) },
  ];
}

export function profiles(study: Study): TemperatureModel[] {
  const { species, times, units, behindChar = USUAL_DISTANCES[units] } = study;
  const heatedDepth = (species && speciesTable().species[species].white?.heatedDepth) ?? HEATED_DEPTH;
  const profile = (celsius: (behind: number) => number, minutes?: number) =>
    behindChar.map((inches) => ({
      minutes,
      behindChar: measure(inches, 'in'),
      temperature: degrees(celsius(inches * MM_PER_INCH), study),
    }));
  const front = (celsius: number) => `The char front is at ${show(degrees(celsius, study))}`;
  const heated = `${front(300)}, and the wood is heated ${show(millimetres(heatedDepth), units, 3)} deep.`;
  return [
    {
      ...sourceOf('power-profile'),
      notes: [{ message: `${heated} It holds once charring is steady, while the far side is still cool.` }],
      points: profile((behind) => quadraticProfile(behind, heatedDepth)),
    },
    {
      ...sourceOf('frangi-fontana'),
      notes: [{ message: `${front(200)}, and one face is exposed.` }, ...doubtAbout('frangi-fontana')],
      points: times
        .filter((minutes) => minutes > 0)
        .flatMap((minutes) => profile((behind) => frangiFontanaProfile(behind, minutes), minutes)),
    },
  ];
}
