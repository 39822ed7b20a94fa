import type { z } from 'zod';
import { nearest, quoted } from './spelling';

export type Path = readonly (string | number)[];

/** One thing wrong with the input, and where. */
export interface Problem {
  readonly message: string;
  /** The way to it through the project, such as `['elements', 3, 'loads', 'dead']`. */
  readonly path: Path;
  readonly file?: string;
  readonly line?: number;
  readonly sheet?: string;
  readonly row?: number;
  readonly column?: string;
  /** The id of the element, space or test. */
  readonly id?: string;
}

/** `elements[3].loads.dead` */
export const fieldName = (path: Path): string =>
  path.map((step, index) => (typeof step === 'number' ? `[${step}]` : `${index ? '.' : ''}${step}`)).join('');

export function describeProblem({ file, line, sheet, row, column, id, path, message }: Problem): string {
  const place = [
    file !== undefined && line !== undefined ? `${file}:${line}` : (file ?? (line && `line ${line}`)),
    sheet && `sheet ${quoted(sheet)}`,
    row && `row ${row}`,
    column && `column ${column}`,
  ];
  const subject = [fieldName(path), id && `(${id})`];
  return [place.filter(Boolean).join(', '), subject.filter(Boolean).join(' '), message]
    .filter(Boolean)
    .join(': ')
    .replace(/\p{Cc}/gu, ' ');
}

/** Input that is refused. It holds every problem found, and its message lists them a line each. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describeProblem).join('\n'));
  }
}

/** A refusal with one cause. */
export const refusal = (message: string, place: Partial<Problem> = {}): InputError =>
  new InputError([{ path: [], ...place, message }]);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function valueAt(root: unknown, path: Path): unknown {
  let node = root;
  for (const step of path) {
    if (typeof step !== 'number') node = isRecord(node) ? node[step] : undefined;
    else if (Array.isArray(node)) node = node[step];
  }
  return node;
}

function unknownKey(key: string, keys: readonly string[]): string {
  if (/^\d/.test(key))
    return `${quoted(key)} was read as a field, because a comma inside { } ends a value. Put the value in quotes, as in "1,200 plf".`;
  const known = keys.filter((other) => !other.includes('.'));
  const [home, ...others] = keys.filter((other) => other.endsWith(`.${key}`));
  if (home && others.length === 0 && !known.some((other) => other.startsWith(key)))
    return `${quoted(key)} is not a known field here. It goes under ${home.split('.')[0]}, as in ${home.replace('.', ': { ')}: ... }.`;
  const guess = nearest(key, known);
  return `${quoted(key)} is not a known field. ${guess ? `Did you mean ${guess}?` : `Accepted: ${known.join(', ')}.`}`;
}

function explain(issue: z.core.$ZodIssue, value: unknown): string {
  if (value === undefined && issue.code !== 'custom') return 'This is required, and is missing.';
  switch (issue.code) {
    case 'invalid_union':
      return 'Give a single value here, as text.';
    case 'invalid_type':
      if (issue.expected === 'object') return 'Give named fields here, as in { name: value }.';
      return `Give ${issue.expected === 'int' ? 'a whole number' : `a ${issue.expected}`} here.`;
    case 'too_big':
      return `The most that is accepted is ${issue.maximum}${{ array: ' entries', string: ' characters' }[issue.origin as string] ?? ''}.`;
    case 'too_small':
      return issue.origin === 'array'
        ? 'The list cannot be empty.'
        : `The least that is accepted is ${issue.minimum}.`;
    default:
      return issue.message;
  }
}

/** Zod's issues with `input`, in the words of a project file. */
export const schemaProblems = (issues: readonly z.core.$ZodIssue[], input: unknown): Problem[] =>
  issues.flatMap((issue) => {
    const path = issue.path as Path;
    return issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => ({
          path: [...path, key],
          message: unknownKey(key, issue.message.split(' ')),
        }))
      : [{ path, message: explain(issue, valueAt(input, path)) }];
  });

/** Runs `read`, naming `file` in each problem that does not yet name one. */
export async function inFile<T>(file: string | undefined, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => ({ ...problem, file: problem.file ?? file })));
  }
}
