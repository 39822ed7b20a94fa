// Writes the JSON Schema of the project file, and the page of its fields, from the built library.
import { isDeepStrictEqual } from 'node:util';
import { describeProject, projectJsonSchema } from '../dist/index.js';
import { generate, markdownTable } from './generate.mjs';

const code = (names) => names.map((name) => `\`${name}\``).join(', ');
const spaced = (name) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function takes({ type, list, choices = [], dimensions = [], shorthand }) {
  const value = {
    choice: code(choices),
    quantity: [...dimensions.map(spaced), ...choices.map((word) => code([word]))].join(' or '),
    flag: 'true or false',
    group: shorthand ? `fields, or \`${shorthand}\`` : 'fields',
  };
  return `${list ? 'list of ' : ''}${value[type] ?? type}`;
}

const { fields } = describeProject();
const elementFields = fields.find(({ name }) => name === 'elements').fields;
const ofAnElement = (field) => elementFields.some((other) => isDeepStrictEqual(other, field));

/** The fields of a group that need a row. One that takes most of an element's fields refers to them. */
function listed({ fields = [] }) {
  const own = fields.filter((field) => !ofAnElement(field));
  if (fields === elementFields || fields.length - own.length < elementFields.length / 2)
    return { own: fields };
  const lacking = elementFields
    .map(({ name }) => name)
    .filter((name) => !fields.some((field) => field.name === name));
  return {
    own,
    note: `It also takes the fields of [elements](#elements)${lacking.length > 0 ? `, except ${code(lacking)}` : ''}.`,
  };
}

const rowsOf = (fields, prefix = '') =>
  fields.flatMap((field) => {
    const { own, note } = listed(field);
    const only = [field.kinds, field.products].flatMap((names) => names?.join(', ') ?? []).join('; ');
    const meaning = [field.required && 'Required.', field.description, note, only && `_For ${only}._`];
    return [
      [code([prefix + field.name]), takes(field), meaning.filter(Boolean).join(' ')],
      ...rowsOf(own, `${prefix}${field.name}.`),
    ];
  });

// Aligned, the long lists of choices would pad every row.
const table = (fields) =>
  `<!-- prettier-ignore -->\n${markdownTable(['Field', 'Takes', 'Meaning'], rowsOf(fields))}`;

const sections = fields
  .filter((part) => part.fields)
  .flatMap((part) => {
    const { own, note } = listed(part);
    return [`## ${part.name}`, [part.description, note].filter(Boolean).join(' '), table(own)];
  });

await generate('schema/project.schema.json', JSON.stringify(projectJsonSchema()));
await generate(
  'docs/fields.md',
  [
    '# Fields',
    'Every field of a [project file](project-file.md). `npm run generate` writes this page from the schema.',
    table(fields.filter((part) => !part.fields)),
    ...sections,
  ].join('\n\n'),
);
