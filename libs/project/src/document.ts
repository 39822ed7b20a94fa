import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
} from 'yaml';
import { checkFileSize } from './decode';
import { LIMITS } from './limits';
import { parseProject } from './parse';
import { InputError, type Path, type Problem, refusal } from './problems';
import type { Project } from './schema/project';

/** The content of a YAML or JSON text, not yet checked. */
export interface SourceDocument {
  readonly value: unknown;
  /** The problems with their file and line, in the order of the text. */
  locate(problems: readonly Problem[]): Problem[];
}

function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    if (typeof step === 'number' && !isSeq(node)) continue;
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
      : undefined;
    node = isSeq(node) ? node.items[step as number] : pair?.value;
    const marker = pair?.key ?? node;
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
  }
  return offset;
}

/** JSON that parses and repeats no key; the YAML reader, many times slower, words the error for any other. */
function plainJson(text: string): unknown {
  if (!/^\s*[{[]/.test(text)) return undefined;
  let kept = 0;
  try {
    const value: unknown = JSON.parse(text, function (this: unknown, _key, entry: unknown) {
      if (!Array.isArray(this)) kept++;
      return entry;
    });
    const written = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, '').split(':').length;
    return written === kept ? value : undefined;
  } catch {
    return undefined;
  }
}

function yamlValue(document: Document, file?: string): unknown {
  let aliases = 0;
  visit(document, {
    Alias() {
      if (++aliases > LIMITS.yamlAliases)
        throw refusal(`The file has more than ${LIMITS.yamlAliases} aliases.`, { file });
    },
    // The ids 007 and 1.10 are not the numbers 7 and 1.1.
    Scalar(_key, node) {
      if (typeof node.value === 'number' && String(node.value) !== node.source) node.value = node.source;
    },
  });
  return document.toJS({ maxAliasCount: LIMITS.yamlAliases });
}

/** Reads YAML or JSON, or throws an `InputError` with its syntax errors. */
export function readDocument(typed: string, file?: string): SourceDocument {
  checkFileSize(typed.length);
  const text = typed.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const lineCounter = new LineCounter();
  let parsed: Document | undefined;
  const yaml = () =>
    (parsed ??= parseDocument(text, { lineCounter, merge: true, prettyErrors: false, logLevel: 'error' }));
  const locate = (problems: readonly Problem[]) =>
    problems
      .map((problem) => ({
        ...problem,
        file,
        line: lineCounter.linePos(offsetOf(yaml(), problem.path)).line || 1,
      }))
      .sort((one, other) => one.line - other.line);
  const json = plainJson(text);
  if (json !== undefined) return { value: json, locate };
  try {
    const problems = yaml().errors.map(({ code, message, pos }) => ({
      file,
      line: lineCounter.linePos(pos[0]).line,
      path: [],
      message:
        code === 'DUPLICATE_KEY'
          ? `The field ${text.slice(pos[0]).split(':', 1)[0]} is given twice. Keep one.`
          : `This is not valid YAML or JSON: ${message}.`,
    }));
    if (problems.length > 0) throw new InputError(problems);
    return { value: yamlValue(yaml(), file), locate };
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    throw refusal(`This is not valid YAML or JSON: ${error.message}.`, { file });
  }
}

/** Reads and checks the text of a project file, or throws an `InputError` with the line of every problem. */
export function readProject(text: string, file?: string): Project {
  const document = readDocument(text, file);
  try {
    return parseProject(document.value);
  } catch (error) {
    throw error instanceof InputError ? new InputError(document.locate(error.problems)) : error;
  }
}
