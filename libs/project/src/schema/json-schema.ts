import { describeProject, type FieldDescription } from './description';
import { FORMAT_VERSION } from './project';
import { DIMENSIONS } from '../quantities/units';

type JsonSchema = Record<string, unknown>;

function valueSchema({
  type,
  choices,
  dimensions = [],
  fields = [],
  shorthand,
}: FieldDescription): JsonSchema {
  switch (type) {
    case 'group': {
      const object = {
        type: 'object',
        properties: Object.fromEntries(fields.map((field) => [field.name, fieldSchema(field)])),
        required: fields.filter((field) => field.required).map((field) => field.name),
        additionalProperties: false,
      };
      return shorthand === undefined
        ? object
        : { anyOf: [object, { type: 'string', examples: [shorthand] }] };
    }
    // Names match whatever their case or abbreviation, so the list completes them and refuses nothing.
    case 'choice':
      return { anyOf: [{ enum: choices }, { type: ['string', 'number'] }] };
    case 'quantity':
      return {
        type: 'string',
        examples: [
          ...(choices ?? []),
          ...dimensions.flatMap((name) => DIMENSIONS[name].example.split(/, | or /)),
        ],
      };
    case 'flag':
      return { type: ['boolean', 'string'], examples: [true, false] };
    case 'text':
      return { type: ['string', 'number'] };
    default:
      return { type };
  }
}

function fieldSchema(field: FieldDescription): JsonSchema {
  const value = valueSchema(field);
  const { title, description } = field;
  return {
    title,
    description,
    ...(field.list ? { anyOf: [{ type: 'array', items: value }, value] } : value),
  };
}

/** The JSON Schema of a project file, for completion in editors. */
export function projectJsonSchema(): JsonSchema {
  const { properties, ...project } = valueSchema(describeProject());
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `Charline project, format version ${FORMAT_VERSION}`,
    ...project,
    properties: { $schema: { type: 'string' }, ...(properties as JsonSchema) },
  };
}
