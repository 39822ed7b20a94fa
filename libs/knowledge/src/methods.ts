import {
  CHAR_SPECIES,
  ENCLOSURES,
  FINISHES,
  INSULATION_MATERIALS,
  SHEATHING_MATERIALS,
} from '@charline/project';
import { z } from 'zod';
import { confirmationSchema, knowledgeFile, provenanceFields } from './files';

/** Where a table that belongs to no code edition is from, and whether it was checked against a source. */
const sourceFields = { citation: z.string(), source: z.string(), status: confirmationSchema };

const table = <Shape extends z.ZodRawShape>(name: string, shape: Shape) =>
  knowledgeFile(`methods/${name}.json`, z.strictObject({ ...sourceFields, ...shape }));

const numbers = <const Key extends string>(...keys: Key[]) => z.record(z.enum(keys), z.number());

const EQUATIONS = [
  'nds',
  'eurocode-rates',
  'schaffer',
  'white',
  'iso-834',
  'power-profile',
  'frangi-fontana',
  'hadvig',
  'eurocode-parametric',
  'clt-handbook',
  'clt-handbook-deflection',
  'lie',
  'eurocode-5',
  'eurocode-member',
] as const;
export type EquationName = (typeof EQUATIONS)[number];

/** The source of each published model, and whether its equations were checked against it. */
export const equationSources = knowledgeFile(
  'methods/equations.json',
  z.record(z.enum(EQUATIONS), z.strictObject({ title: z.string(), ...sourceFields })),
);

/** What is unconfirmed in a model, as a note; none where all of it is confirmed. */
export function doubtAbout(name: EquationName): { message: string; unconfirmed: true }[] {
  const { source, status } = equationSources()[name];
  return status === 'unconfirmed' ? [{ message: `${source}.`, unconfirmed: true }] : [];
}

/** Regression constants in mm, min and kg/m3. */
export const speciesTable = table('species', {
  species: z.record(
    z.enum(CHAR_SPECIES),
    z.strictObject({
      name: z.string(),
      wood: z.enum(['softwood', 'hardwood']),
      schaffer: numbers('dry', 'moist', 'constant').optional(),
      white: numbers('coefficient', 'density', 'contraction', 'heatedDepth').optional(),
    }),
  ),
});

export const typicalDensities = table('typical-densities', {
  kilogramsPerCubicMetre: z.partialRecord(z.enum(CHAR_SPECIES), z.number()),
});

export const furnaceTable = table('astm-e119', {
  points: z.array(
    z.strictObject({ minutes: z.number(), fahrenheit: z.number(), status: confirmationSchema.optional() }),
  ),
});

export const transferTable = table('hadvig-transfer', {
  openingFactors: z.array(z.number()),
  lightFireLoad: z.number(),
  heavyFireLoad: z.number(),
  enclosures: z.record(
    z.enum(ENCLOSURES),
    z.strictObject({
      description: z.string(),
      coefficients: z.array(z.number()),
      underHeavyFireLoad: z.number().optional(),
    }),
  ),
});

const EUROCODE_PRODUCTS = ['sawn', 'glulam', 'lvl'] as const;
export type EurocodeProduct = (typeof EUROCODE_PRODUCTS)[number];

/** Rates in mm/min, and densities in kg/m3. */
const charringRow = numbers('oneDimensional', 'notional', 'leastDensity');

export const eurocodeTable = table('eurocode-5', {
  softwood: z.record(z.enum(EUROCODE_PRODUCTS), charringRow),
  hardwood: z.record(z.enum(['light', 'dense']), charringRow),
  fireFactor: numbers(...EUROCODE_PRODUCTS),
});

export const handbookGypsumTable = table('clt-handbook-gypsum', {
  credits: z.array(
    z.strictObject({
      layers: z.number(),
      inches: z.number(),
      minutes: z.number(),
      status: confirmationSchema.optional(),
    }),
  ),
});

export const componentTable = knowledgeFile(
  'methods/component-additive.json',
  z.strictObject({
    ...provenanceFields,
    membranes: z.array(
      z.strictObject({
        material: z.enum(['wood-structural-panel', 'gypsum', 'type-x']),
        /** One layer, or a pair with the thicker first. */
        inches: z.array(z.number()),
        minutes: z.number(),
      }),
    ),
    framingMinutes: numbers('studs', 'joists'),
    insulation: z.strictObject({
      minutes: z.number(),
      leastPcf: z.partialRecord(z.enum(INSULATION_MATERIALS), z.number()),
    }),
    /** What may close the side away from the fire. */
    backing: z.record(
      z.enum(['wall', 'floor', 'roof']),
      z.strictObject({
        leastInches: z.partialRecord(z.enum(SHEATHING_MATERIALS), z.number()),
        finishes: z.array(z.enum(FINISHES)),
      }),
    ),
    unfinishedWallPanelInches: z.number(),
  }),
);
