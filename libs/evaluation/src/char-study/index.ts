import type { CharStudyInput } from '@charline/project';
import type { CharStudy, UnitSystem } from '@charline/result';

export function studyChar(_input: CharStudyInput, { units = 'us' }: { units?: UnitSystem } = {}): CharStudy {
  return { units, charModels: [], fireCurves: [], profiles: [] };
}
