import { elementSchema, field, group, list, quantity, text } from '@charline/project';
import type { TableForm } from '@charline/tables';
import { SCHEDULE_FORM } from '../headings';
import { dialectOf } from './programs';

export const MOMENTS = ['moment', 'momentPerWidth'] as const;
export const FORCES = ['force', 'lineLoad'] as const;

/** What a row of an analysis gives, and what each is measured in. */
export const ACTIONS = {
  moment: MOMENTS,
  negativeMoment: MOMENTS,
  weakMoment: MOMENTS,
  torsion: MOMENTS,
  shear: FORCES,
  weakShear: FORCES,
  interiorReaction: FORCES,
  axial: FORCES,
};
export type Action = keyof typeof ACTIONS;

const titled = (title: string) => ({ title, description: title });

const rowForces = group('RowForces', {
  ...Object.fromEntries(
    Object.entries(ACTIONS).map(([name, dimensions]) => [
      name,
      field(list(quantity(dimensions, 'any')), titled(name)),
    ]),
  ),
  case: field(text(), titled('Output case')),
  caseType: field(text(), titled('Case type')),
  governing: field(list(text()), titled('Governing case')),
  station: field(text(), titled('Station')),
});

const withPeaks = (...names: string[]): string[] =>
  names.flatMap((name) => [name, ...['max', 'min'].flatMap((end) => [`${name} ${end}`, `${end} ${name}`])]);

/** A schedule whose rows may be a member's forces at one station in one combination. */
export function forcesForm(factored = false): TableForm {
  const { aliases, fallbacks } = SCHEDULE_FORM;
  const also = (symbol: string) => (factored ? [symbol] : []);
  return {
    ...SCHEDULE_FORM,
    schema: elementSchema.extend({ forces: rowForces.optional() }),
    repeatable: [...Object.keys(ACTIONS), 'governing'].map((name) => `forces.${name}`),
    dialectOf: (headings) => dialectOf(headings, true),
    aliases: {
      ...aliases,
      grade: aliases?.grade?.filter((name) => name !== 'Combination') ?? [],
      'forces.case': [
        'Load case',
        'Load case/combo',
        'Combo',
        'Load combo',
        'Load combos',
        'Load combination',
      ],
      'forces.caseType': ['Result for'],
      'forces.moment': withPeaks('Moment', 'Bending moment', 'M', ...also('Mu')),
      'forces.weakMoment': withPeaks('Weak-axis moment'),
      'forces.shear': withPeaks('Shear', 'V', ...also('Vu')),
      'forces.axial': withPeaks('Axial', 'Axial force', 'Axial load', 'P', ...also('Pu')),
      'forces.torsion': ['Torque'],
    },
    // An analysis's labels repeat from story to story, and its unique names do not.
    fallbacks: {
      ...fallbacks,
      id: ['Unique name', ...(fallbacks?.id ?? [])],
      // A glulam's grade is a combination too, but is a bare number or starts with its stress class.
      'forces.case': ['Combination', 'LC'],
      grade: ['Combination'],
    },
    suits: (key, cell) =>
      key === 'forces.case'
        ? !/^(?:\d\dF|comb\w* \d+$)/i.test(cell)
        : (SCHEDULE_FORM.suits?.(key, cell) ?? true),
  };
}
