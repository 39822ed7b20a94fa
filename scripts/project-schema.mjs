// Writes the JSON Schema of the project file, and the page of its fields, from the built library.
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

const rowsOf = (fields, prefix = '') =>
  fields.flatMap((field) => {
    const only = [field.kinds, field.products].flatMap((names) => names?.join(', ') ?? []).join('; ');
    const meaning = [field.required && 'Required.', field.description, only && `_For ${only}._`];
    return [
      [code([prefix + field.name]), takes(field), meaning.filter(Boolean).join(' ')],
      ...rowsOf(field.fields ?? [], `${prefix}${field.name}.`),
    ];
  });

// Aligned, the long lists of choices would pad every row.
const table = (fields) =>
  `<!-- prettier-ignore -->\n${markdownTable(['Field', 'Takes', 'Meaning'], rowsOf(fields))}`;

const { fields } = describeProject();
const sections = fields
  .filter((part) => part.fields)
  .map((part) => `## ${part.name}\n\n${part.description}\n\n${table(part.fields)}`);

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
