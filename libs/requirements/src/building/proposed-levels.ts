import type { Finding } from '@charline/result';
import type { Code } from '../code/code';

const MESSAGE =
  "The stories, which of them is first above grade plane, and their heights and areas are proposed from the model's geometry, and not confirmed.";

/** The findings on the building's size rest on any level that is marked as proposed. */
export const withProposedLevels = (findings: readonly Finding[], { project }: Code): readonly Finding[] =>
  project.building?.levels?.some(({ proposed }) => proposed)
    ? findings.map((verdict) =>
        verdict.id === 'stories' || verdict.id === 'area'
          ? { ...verdict, assumptions: [...verdict.assumptions, { message: MESSAGE }] }
          : verdict,
      )
    : findings;
