import { type EquationName, equationSources } from '@charline/knowledge';
import type { Missing, Note, Reference } from '@charline/result';

export const sourceOf = (id: EquationName): Pick<Reference, 'id' | 'title' | 'citation'> => {
  const { title, citation } = equationSources()[id];
  return { id, title, citation };
};

export const notesOf = (...messages: (string | false | undefined)[]): Note[] =>
  messages.filter((message) => typeof message === 'string').map((message) => ({ message }));

/** Facts of the shear and bearing checks, without which these methods still give a time. */
const INCIDENTAL = /^(forces\.shear|seat\b|designValues\.(Fv|FcPerp))/;

export const questionsOf = (missing: readonly Missing[]): string[] =>
  missing.filter(({ field }) => !INCIDENTAL.test(field)).map(({ question }) => question);

/** A method that gives no time, and why. */
export const withheld = (id: EquationName, notes: readonly Note[]): Reference => ({
  ...sourceOf(id),
  enduranceMinutes: null,
  notes,
  steps: [],
});
