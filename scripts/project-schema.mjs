// Writes the JSON Schema of the project file from the built library.
import { projectJsonSchema } from '../dist/index.js';
import { generate } from './generate.mjs';

await generate('schema/project.schema.json', JSON.stringify(projectJsonSchema()));
