import { parseRecord } from '@charline/assemblies/record';
import { InputError } from '@charline/input';
import { parseProject } from '@charline/project';
import type { GraphQLNamedType } from 'graphql';
import { respellValue } from './respell';

type Variables = Readonly<Record<string, unknown>>;
type Types = readonly (readonly [string, GraphQLNamedType])[];

/** The readers of the input types that mirror a file. */
const READERS: Readonly<Record<string, (value: unknown) => unknown>> = {
  ProjectInput: parseProject,
  TestInput: parseRecord,
};

export const respellVariables = (variables: Variables, types: Types): Variables =>
  Object.fromEntries(
    types
      .filter(([name]) => Object.hasOwn(variables, name))
      .map(([name, type]) => [name, respellValue(variables[name], type)]),
  );

/**
 * Every problem in a variable that coercion refused. Coercion finds only wrong keys and types;
 * the file's own reader adds the wrong units and names, and words them all as the command line does.
 */
export function problemsIn(variables: Variables, types: Types): InputError | undefined {
  try {
    for (const [name, type] of types) if (variables[name]) READERS[type.name]?.(variables[name]);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
