import { describeField, DIMENSIONS, type FieldDescription, projectSchema } from '@charline/project';
import type { Type } from '@nestjs/common';
import { Float, InputType, Int } from '@nestjs/graphql';
import type { z } from 'zod';
import { declareType, type DerivedField } from './declare';
import { findShorthands } from './shorthands';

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

function documentation({ description, choices, dimensions, shorthand }: FieldDescription): string {
  const examples = dimensions?.map((name) => DIMENSIONS[name].example).join('; ');
  return [
    description,
    examples && `With its unit: ${examples}.`,
    !dimensions && choices && `One of: ${choices.join(', ')}.`,
    shorthand && `A text such as "${shorthand}" may stand for the whole.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function inputField(field: FieldDescription): DerivedField {
  const type = field.type === 'group' ? groupType(field) : SCALARS[field.type];
  return {
    name: field.name,
    type: field.list ? [type] : type,
    nullable: !field.required,
    description: documentation(field),
  };
}

function groupType({ typeName, fields = [] }: FieldDescription): Type {
  const name = `${typeName}Input`;
  const type = inputTypes.get(name) ?? declareType(InputType(name), fields.map(inputField));
  inputTypes.set(name, type);
  return type;
}

/** The GraphQL input type of a `group()`. */
export function inputType(group: z.core.$ZodType): Type {
  findShorthands(group);
  return groupType(describeField('', group));
}

export const ProjectInputType = inputType(projectSchema);
