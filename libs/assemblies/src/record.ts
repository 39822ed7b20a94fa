import { InputError, isRecord, type Problem, schemaProblems } from '@charline/input';
import { actualDimensions } from '@charline/knowledge';
import {
  consistencyProblems,
  expandSize,
  type Test,
  type TestInput,
  testSchema,
  withoutBlanks,
} from '@charline/project';

const LONGEST_ID = 200;

/** A test as it was typed, and as it is understood. */
export interface TestRecord {
  readonly input: TestInput;
  readonly test: Test;
}

/** The reader of a joint's type or a topping's material. */
export const constructionChoice = (name: 'joint' | 'topping') =>
  (name === 'joint'
    ? testSchema.shape.joint.unwrap().out.shape.type
    : testSchema.shape.topping.unwrap().out.shape.material
  ).unwrap();

export const plyCountOf = (test: Test): number | undefined => test.layup?.length ?? test.plyCount;

/** Inches: a panel's thickness, or a member's depth. */
export const thicknessOf = (test: Test): number | undefined =>
  actualDimensions(test.layup ? { ...test, product: 'clt' } : test).depth ?? test.thickness ?? test.depth;

function recordProblems({ id, rating, timeReached }: Test): Problem[] {
  const problems: Problem[] = [];
  if (id.length > LONGEST_ID || /[\p{Cc}\p{Cs}]/u.test(id))
    problems.push({ path: ['id'], message: `An id is one line of at most ${LONGEST_ID} characters.` });
  if (rating !== undefined && timeReached !== undefined && rating > timeReached)
    problems.push({ path: ['rating'], message: 'A rating cannot be longer than the time reached.' });
  return problems;
}

/** Checks one record, or throws an `InputError` whose paths start at the record. */
export function parseRecord(typed: unknown): TestRecord {
  const input = expandSize(withoutBlanks(typed));
  const parsed = testSchema.safeParse(input);
  const problems = [
    ...(parsed.success ? recordProblems(parsed.data) : schemaProblems(parsed.error.issues, input)),
    ...consistencyProblems(input),
  ];
  if (parsed.success && problems.length === 0) {
    const kept = JSON.parse(JSON.stringify(input)) as TestInput;
    // A table has no column for the loading or the joint as a whole, so their shorthand is kept in full.
    if (typeof kept.loading === 'string') kept.loading = { description: kept.loading };
    if (typeof kept.joint === 'string') kept.joint = { type: 'none' };
    return { input: kept, test: parsed.data };
  }
  const id = isRecord(input) && typeof input.id === 'string' ? input.id : undefined;
  throw new InputError(problems.map((problem) => ({ ...problem, id })));
}

/** The test in a record that was accepted once. A check between fields that a later release adds does not lose it. */
export const rereadRecord = (input: TestInput): Test =>
  testSchema.safeParse(input).data ?? parseRecord(input).test;
