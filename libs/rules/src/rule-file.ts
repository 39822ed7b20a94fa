import { EDITIONS } from '@charline/project';
import { z } from 'zod';

export type FactValue = string | number | boolean | readonly string[];

/** Flat facts; `undefined` is not known. */
export type Facts = Readonly<Record<string, FactValue | undefined>>;

/** The value of a fact by its name. */
export type Known = (name: string) => FactValue | undefined;

const factSchema = z.strictObject({
  type: z.enum(['string', 'number', 'boolean', 'list']),
  description: z.string(),
  /** The only names that a string or list may hold. */
  values: z.array(z.string()).optional(),
  /** Where the user gives it and what to ask, for a fact that may be unknown. */
  field: z.string().optional(),
  question: z.string().optional(),
});
export type FactDeclaration = z.infer<typeof factSchema>;

const scalar = z.union([z.string(), z.number(), z.boolean()]);

const leafSchema = z.strictObject({
  fact: z.string(),
  operator: z.string(),
  value: z.union([scalar, z.array(scalar), z.strictObject({ fact: z.string() })]),
});
export type Leaf = z.infer<typeof leafSchema>;
export type Branch = { all: Condition[] } | { any: Condition[] } | { not: Condition };
export type Condition = Leaf | Branch;

const conditionSchema: z.ZodType<Condition> = z.lazy(() => z.union([leafSchema, branchSchema]));
const branchSchema: z.ZodType<Branch> = z.union([
  z.strictObject({ all: z.array(conditionSchema) }),
  z.strictObject({ any: z.array(conditionSchema) }),
  z.strictObject({ not: conditionSchema }),
]);

const editions = z.array(z.enum(EDITIONS));

const ruleSchema = z.strictObject({
  name: z.string(),
  conditions: branchSchema,
  event: z.strictObject({
    type: z.string(),
    params: z.looseObject({
      citation: z.string().min(1),
      editions: editions.min(1),
      /** The editions for which the rule was not checked against a source. */
      unconfirmed: editions.optional(),
      /** A conservative default or a standard drawing note, which summaries count and do not print. */
      routine: z.literal(true).optional(),
      /** `{name}` stands for the value of a fact. */
      message: z.string().min(1),
    }),
  }),
});
export type Rule = z.infer<typeof ruleSchema>;

export const ruleFileSchema = z.strictObject({
  title: z.string(),
  facts: z.record(z.string(), factSchema).default({}),
  rules: z.array(ruleSchema).default([]),
});

export function childrenOf(branch: Branch): Condition[] {
  if ('not' in branch) return [branch.not];
  return 'all' in branch ? branch.all : branch.any;
}

export const leavesOf = (condition: Condition): Leaf[] =>
  'fact' in condition ? [condition] : childrenOf(condition).flatMap(leavesOf);

/** The fact that a leaf compares with, where it does not compare with a constant. */
export const otherFact = ({ value }: Leaf): string | undefined =>
  typeof value === 'object' && 'fact' in value ? value.fact : undefined;

export const PLACEHOLDER = /\{(\w+)\}/g;
