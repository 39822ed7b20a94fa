import { checkFileSize } from './decode';
import type { Problem } from './problems';
import { lineFinder } from './yaml/lines';
import { eventsOf, valueOf } from './yaml/syntax';

/** The content of a YAML or JSON text, not yet checked. */
export interface SourceDocument {
  readonly value: unknown;
  /** The problems with their file and line, in the order of the text. */
  locate(problems: readonly Problem[]): Problem[];
}

/** Mends what people commonly type and YAML forbids. Every line keeps its number. */
const asStrictYaml = (typed: string): string =>
  typed
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    // Text pasted from a document or a web page is often indented with no-break spaces.
    .replaceAll('\u00A0', ' ')
    // The fence of a Markdown code block, copied with its content.
    .replace(/^```\w* *$/gm, '')
    // A comment line, as editors allow in JSON.
    .replace(/^([ \t]*)\/\/(?= )/gm, '$1#')
    // A closing bracket set under the name of its field.
    .replace(/^(?= *[\]}])/gm, '    ');

/** Reads YAML or JSON, or throws an `InputError` with its syntax error. */
export function readDocument(typed: string, file?: string): SourceDocument {
  checkFileSize(typed.length);
  const text = asStrictYaml(typed);
  return {
    value: valueOf(text, file),
    locate(problems) {
      const lineOf = lineFinder(eventsOf(text), text);
      return problems
        .map((problem) => ({ ...problem, file, line: lineOf(problem.path) }))
        .sort((one, other) => one.line - other.line);
    },
  };
}
