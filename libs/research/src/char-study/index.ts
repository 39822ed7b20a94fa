import { InputError, type Problem, schemaProblems } from '@charline/input';
import { KG_PER_M3_PER_PCF } from '../equations';
import { type CharQuestion, type CharStudyInput, charStudySchema, withoutBlanks } from '@charline/project';
import { type CharStudy, inUnits, type UnitSystem } from '@charline/result';
import { compartmentCharring } from './compartment-fire';
import { type Study, tabulate } from './charring';
import { standardCharring } from './standard-fire';
import { fireCurves, profiles } from './temperatures';

const USUAL_TIMES = [30, 60, 90, 120];

function rangeProblems({ times = [], density, moisture = 0 }: CharQuestion): Problem[] {
  const kilograms = Math.round((density ?? NaN) * KG_PER_M3_PER_PCF);
  return Object.entries({
    times: times.some((minutes) => minutes > 480) && 'The standard fire ends at 8 h.',
    density:
      (kilograms < 160 || kilograms > 1300) &&
      'Give the density of a wood: 10 to 81 pcf, or 160 to 1300 kg/m3.',
    moisture: moisture > 30 && 'Give at most 30%, at which the fibres are saturated.',
  }).flatMap(([field, message]) => (message ? [{ path: [field], message }] : []));
}

function readQuestion(typed: CharStudyInput): CharQuestion {
  const input = withoutBlanks(typed) ?? {};
  const { data, error } = charStudySchema.safeParse(input);
  const problems = data ? rangeProblems(data) : schemaProblems(error.issues, input);
  if (!data || problems.length > 0) throw new InputError(problems);
  return data;
}

/** Char depths and temperatures by each published model. Throws an `InputError` for input that it refuses. */
export function studyChar(
  input: CharStudyInput = {},
  { units = 'us' }: { units?: UnitSystem } = {},
): CharStudy {
  const question = readQuestion(input);
  const study: Study = { ...question, times: question.times ?? USUAL_TIMES, units };
  const charModels = [
    ...standardCharring(study).map((charring) => tabulate(charring, 'standard', study)),
    ...compartmentCharring(study).map((charring) => tabulate(charring, 'compartment', study)),
  ];
  return inUnits({ units, charModels, fireCurves: fireCurves(study), profiles: profiles(study) }, units);
}
