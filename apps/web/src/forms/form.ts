import type { FieldDescription } from '@charline/project/schema/description';
import { type Path, type Problem, valueAt } from '@charline/input/problems';
import { fold } from '@charline/input/spelling';
import { createContext, use } from 'react';
import { type Draft, entriesOf, isBlank, textOf } from '../project/values';

export type Field = FieldDescription;

/** What every field of a form shares. Paths start at `root`. */
export interface Form {
  readonly root: Draft;
  readonly problems: readonly Problem[];
  /** Fields that the answer is waiting for, as dotted paths. */
  readonly wanted?: readonly string[];
  readonly kind?: string;
  readonly product?: string;
  /** Fields that are offered, or not, whatever the kind and product. */
  readonly shown?: Readonly<Record<string, boolean | undefined>>;
  /** The value that a field has when it is left blank, from a template. */
  inherited?(path: Path): unknown;
  /** Values to pick from, by field name. */
  readonly suggestions?: Readonly<Record<string, readonly string[] | undefined>>;
  set(path: Path, value: unknown): void;
  type(path: Path, value: unknown): void;
}

export const FormContext = createContext<Form | undefined>(undefined);

export function useForm(): Form {
  const form = use(FormContext);
  if (!form) throw new Error('A field must be inside a form.');
  return form;
}

export const dotted = (path: Path): string => path.join('.');

export const isWithin = (path: Path, outer: Path): boolean =>
  outer.every((step, index) => path[index] === step);

export const childOf = (group: Field | undefined, name: string | number): Field | undefined =>
  typeof name === 'number' ? group : group?.fields?.find((field) => field.name === name);

export const fieldAt = (group: Field, path: Path): Field | undefined => path.reduce(childOf, group);

/** The choice that a value spells, whatever its case and punctuation. */
export const choiceOf = (field: Field | undefined, value: unknown): string | undefined =>
  field?.choices?.find((choice) => fold(choice) === fold(textOf(value)));

const admits = (allowed: readonly string[] | undefined, name?: string) =>
  !allowed || name === undefined || allowed.includes(name);

export const applies = (
  field: Field,
  { kind, product, shown }: Pick<Form, 'kind' | 'product' | 'shown'>,
): boolean => shown?.[field.name] ?? (admits(field.kinds, kind) && admits(field.products, product));

/** A value that is given or asked for is always shown, so that nothing in the file is out of the user's reach. */
export const isShown = (field: Field, parent: Path, form: Form): boolean =>
  applies(field, form) ||
  form.wanted?.includes(dotted([...parent, field.name])) === true ||
  (valueAt(form.root, [...parent, field.name]) ?? undefined) !== undefined;

/** What a blank field takes from a template, in words; empty where it takes nothing. */
export const inheritedText = (form: Form, path: Path): string =>
  isBlank(valueAt(form.root, path)) ? entriesOf(form.inherited?.(path)).map(textOf).join(', ') : '';

/** The kind and product of an element or a test, which settle the fields that apply. */
export const sortOf = (group: Field, element: Draft) => ({
  kind: choiceOf(childOf(group, 'kind'), element.kind),
  product: choiceOf(childOf(group, 'product'), element.product),
});
