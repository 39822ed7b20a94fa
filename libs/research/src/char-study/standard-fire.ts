import { speciesTable, typicalDensities } from '@charline/knowledge';
import { charDepth, cltCharDepth, effectiveCharDepth } from '@charline/mechanics';
import {
  type EurocodeRates,
  eurocodeRates,
  KG_PER_M3_PER_PCF,
  MM_PER_INCH,
  schafferRate,
  whiteCharDepth,
  whiteCoefficient,
  zeroStrengthLayer,
} from '../equations';
import { CHAR_SPECIES, type CharSpecies } from '@charline/project';
import { measure, type Note } from '@charline/result';
import { type Charring, type Parameter, rateParameter, sourceOf, type Study } from './charring';

const NDS_LONGEST_MINUTES = 120;

/** What wood reaches when it is conditioned for an ASTM E119 test, in percent. */
const TEST_MOISTURE = 9;

const givenDensity = ({ density }: Study): number | undefined => density && density * KG_PER_M3_PER_PCF;

function nds(id: string, title: string, inches: (minutes: number) => number, thickness = Infinity): Charring {
  return {
    ...sourceOf('nds'),
    id,
    title,
    depth: (minutes) => inches(minutes) * MM_PER_INCH,
    effectiveDepth: (minutes) => Math.min(effectiveCharDepth(inches(minutes)), thickness) * MM_PER_INCH,
    beyond: (minutes) => [
      minutes > NDS_LONGEST_MINUTES && 'The NDS equations stop at 2 h.',
      inches(minutes) > thickness && 'The panel has burnt through.',
    ],
  };
}

function ndsModels({ layup }: Study): Charring[] {
  const solid = nds('nds', 'NDS', charDepth);
  if (!layup) return [solid];
  const plies = layup.map((ply) => ply.thickness);
  const thickness = plies.reduce((sum, ply) => sum + ply);
  return [solid, nds('nds-clt', 'NDS, CLT', (minutes) => cltCharDepth(plies, minutes), thickness)];
}

export const woodOf = ({ species }: Study): 'softwood' | 'hardwood' =>
  species ? speciesTable().species[species].wood : 'softwood';

export interface EurocodeTimber extends EurocodeRates {
  readonly note: Note;
  /** Why Table 3.1 does not cover it. */
  readonly uncovered: string | false;
}

export function eurocodeTimber(study: Study): EurocodeTimber {
  const [wood, density, product] = [woodOf(study), givenDensity(study), study.product ?? 'glulam'];
  const rates = eurocodeRates(product, wood, density);
  const slower =
    wood === 'hardwood' && !density ? ' A dense hardwood chars more slowly: give its density.' : '';
  return {
    ...rates,
    note: { message: `The rate is that of ${product === 'lvl' ? 'LVL' : `${product} ${wood}`}.${slower}` },
    uncovered:
      (density ?? Infinity) < rates.leastDensity &&
      `The Eurocode gives no rate below a density of ${rates.leastDensity} kg/m3.`,
  };
}

function eurocodeModels(study: Study): Charring[] {
  const { oneDimensional, notional, note, uncovered } = eurocodeTimber(study);
  return Object.entries({ 'one-dimensional': oneDimensional, notional }).map(([name, rate]) => ({
    ...sourceOf('eurocode-rates'),
    id: `eurocode-${name}`,
    title: `Eurocode 5, ${name}`,
    parameters: [rateParameter('Charring rate', rate, study)],
    notes: [note],
    depth: (minutes) => rate * minutes,
    effectiveDepth: (minutes) => rate * minutes + zeroStrengthLayer(minutes),
    beyond: () => [uncovered],
  }));
}

const stateParameters = (density: number, moisture: number, { units }: Study): Parameter[] => [
  {
    id: 'density',
    label: 'Density',
    quantity:
      units === 'si' ? { value: density, unit: 'kg/m3' } : measure(density / KG_PER_M3_PER_PCF, 'pcf'),
  },
  { id: 'moisture', label: 'Moisture', quantity: measure(moisture, '%') },
];

function schaffer(species: CharSpecies, study: Study): Charring[] {
  const { name, schaffer: regression } = speciesTable().species[species];
  const density = givenDensity(study) ?? typicalDensities().kilogramsPerCubicMetre[species];
  if (!regression || !density) return [];
  const moisture = study.moisture ?? TEST_MOISTURE;
  const rate = schafferRate(regression, { density, moisture: moisture / 100 });
  const unconfirmed = !study.density && typicalDensities().status === 'unconfirmed';
  const typical = { message: "The density is typical of the species. Give your timber's own.", unconfirmed };
  return [
    {
      ...sourceOf('schaffer'),
      title: `Schaffer, ${name}`,
      species,
      unconfirmed,
      parameters: [rateParameter('Charring rate', rate, study), ...stateParameters(density, moisture, study)],
      notes: study.density ? [] : [typical],
      depth: (minutes) => rate * minutes,
    },
  ];
}

/** White's measured average for the species, or his regression where the wood's own state is given. */
function white(species: CharSpecies, study: Study): Charring[] {
  const { name, white: tested } = speciesTable().species[species];
  if (!tested) return [];
  const measured = study.density === undefined && study.moisture === undefined;
  const [density, moisture] = [givenDensity(study) ?? tested.density, study.moisture ?? TEST_MOISTURE];
  const coefficient = measured
    ? tested.coefficient
    : whiteCoefficient(tested.contraction, { density, moisture: moisture / 100 });
  return [
    {
      ...sourceOf('white'),
      title: `White, ${name}`,
      species,
      parameters: [
        { id: 'coefficient', label: 'm', quantity: { value: coefficient, unit: 'min/mm^1.23' } },
        ...(measured ? [] : stateParameters(density, moisture, study)),
      ],
      notes: [{ message: `m is from White's ${measured ? 'tests of the species' : 'regression'}.` }],
      depth: (minutes) => whiteCharDepth(coefficient, minutes),
    },
  ];
}

/** The models of charring in an ASTM E119 or ISO 834 fire. */
export function standardCharring(study: Study): Charring[] {
  const species = study.species ? [study.species] : CHAR_SPECIES;
  return [
    ...ndsModels(study),
    ...eurocodeModels(study),
    ...[schaffer, white].flatMap((model) => species.flatMap((name) => model(name, study))),
  ];
}
