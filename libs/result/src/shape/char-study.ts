import { z } from 'zod';
import { many, noteShape, part, quantityShape } from './notes';

const modelFields = {
  id: z.string(),
  title: z.string(),
  citation: z.string(),
  unconfirmed: z.boolean().describe('It rests on an equation or value not checked against its source.'),
  notes: many(noteShape).describe('Assumptions, and why a figure is absent.'),
};

export const charPointShape = part('CharPoint', 'Charring at one time.', {
  minutes: z.number(),
  charDepth: quantityShape.optional().describe("Absent outside the model's limits."),
  effectiveCharDepth: quantityShape.optional().describe('With the heated layer, for a design model.'),
  residualWidth: quantityShape.optional().describe('Uncharred width of the member, if one is given.'),
  residualDepth: quantityShape.optional().describe('Uncharred depth of the member, if one is given.'),
});
export type CharPoint = z.infer<typeof charPointShape>;

export const charModelShape = part('CharModel', 'Char depth against time by one published model.', {
  ...modelFields,
  fire: z.enum(['standard', 'compartment']),
  species: z.string().optional(),
  parameters: many(
    part('CharParameter', 'A number behind a model, such as its charring rate.', {
      id: z.string(),
      label: z.string(),
      quantity: quantityShape,
    }),
  ),
  points: many(charPointShape),
});
export type CharModel = z.infer<typeof charModelShape>;

export const temperatureModelShape = part('TemperatureModel', 'Temperatures by one published model.', {
  ...modelFields,
  points: many(
    part('TemperaturePoint', 'One temperature.', {
      minutes: z.number().optional().describe('Absent where the model does not depend on time.'),
      behindChar: quantityShape.optional().describe('Distance from the char front into the wood.'),
      temperature: quantityShape,
    }),
  ),
});
export type TemperatureModel = z.infer<typeof temperatureModelShape>;

export const charStudyShape = part('CharStudy', 'Char and temperature, for research. It is no rating.', {
  units: z.enum(['us', 'si']),
  charModels: many(charModelShape),
  fireCurves: many(temperatureModelShape).describe('Furnace temperature of the standard fires.'),
  profiles: many(temperatureModelShape).describe('Wood temperature behind the char in a standard fire.'),
});
export type CharStudy = z.infer<typeof charStudyShape>;
