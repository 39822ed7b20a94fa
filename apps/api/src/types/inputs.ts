import { describeProject, DIMENSIONS, type FieldDescription } from '@charline/project';
import type { Type } from '@nestjs/common';
import { Float, InputType, Int } from '@nestjs/graphql';
import { declareType, type DerivedField } from './declare';

// Names such as IV-C cannot be enum values, and match in any spelling, so a choice is a string.
const SCALARS = {
  text: String,
  quantity: String,
  choice: String,
  flag: Boolean,
  integer: Int,
  number: Float,
};

const inputTypes = new Map<string, Type>();

/** The input types that also take a text, each with the field that the text stands for. */
export const SHORTHANDS = new Map<string, string>();

function documentation({ description, choices, dimensions, shorthand }: FieldDescription): string {
  const examples = dimensions?.map((name) => DIMENSIONS[name].example).join('; ');
  return [
    description,
    examples && `With its unit: ${examples}.`,
    !dimensions && choices && `One of: ${choices.join(', ')}.`,
    shorthand && `The text "${shorthand}" is also accepted.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A field of the project file as a GraphQL field, with `groupType` for those that have fields of their own. */
export function spelledField(
  field: FieldDescription,
  groupType: (group: FieldDescription) => Type,
): DerivedField {
  const type = field.type === 'group' ? groupType(field) : SCALARS[field.type];
  return {
    name: field.name,
    type: field.list ? [type] : type,
    nullable: !field.required,
    description: documentation(field),
  };
}

/** The input type of a group of the project file. */
export function inputType(group: FieldDescription): Type {
  const name = `${group.typeName}Input`;
  const fields = group.fields ?? [];
  const [first] = fields;
  // A shorthand is the group's first field alone: `topping: none` is `topping: { material: none }`.
  if (group.shorthand !== undefined && first) SHORTHANDS.set(name, first.name);
  const type =
    inputTypes.get(name) ??
    declareType(
      InputType(name),
      fields.map((field) => spelledField(field, inputType)),
    );
  inputTypes.set(name, type);
  return type;
}

export const ProjectInputType = inputType(describeProject());
