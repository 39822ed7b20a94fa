import {
  boolCoreTag,
  constructFromEvents,
  defineScalarTag,
  type Event,
  FAILSAFE_SCHEMA,
  mergeTag,
  NOT_RESOLVED,
  nullCoreTag,
  parseEvents,
  YAMLException,
} from 'js-yaml';
import { LIMITS } from '../limits';
import { refusal } from '../problems';
import { quoted } from '../spelling';
import { withNumbersRejoined } from './commas';

/** A number only where nothing is lost by it: the ids 007 and 1.10 are not 7 and 1.1. */
const numberTag = defineScalarTag('tag:yaml.org,2002:float', {
  implicit: true,
  implicitFirstChars: [...'-0123456789'],
  resolve: (source) => (String(Number(source)) === source ? Number(source) : NOT_RESOLVED),
  identify: () => false,
});

const schema = FAILSAFE_SCHEMA.withTags(nullCoreTag, boolCoreTag, numberTag, mergeTag);

/** Counts what can begin a value, so that a flood of them is refused before any is built. */
function checkValueCount(text: string, file?: string): void {
  const separator = /,\s*|\n\s*(?:- )?|[[{]\s*|[-?] /g;
  for (let values = 0; separator.test(text); values++)
    if (values > LIMITS.values) throw refusal(`The file holds more than ${LIMITS.values} values.`, { file });
}

function causeOf({ reason, mark }: YAMLException, text: string): string {
  if (/duplicated/.test(reason)) {
    const [, name = ''] = /^["']?([^:"'\n]*)/.exec(text.slice(mark?.position)) ?? [];
    return `The field ${quoted(name)} is given twice. Keep one.`;
  }
  if (/maxDepth/.test(reason)) return `The file is nested more than ${LIMITS.nesting} levels deep.`;
  if (/maxAliases/.test(reason)) return `The file has more than ${LIMITS.yamlAliases} aliases.`;
  if (/maxTotalMergeKeys/.test(reason)) return `The file's merges hold more than ${LIMITS.values} values.`;
  const hint = /indentation of a mapping/.test(reason)
    ? ' Line up the fields of one entry, and put text that holds a colon in quotes.'
    : '';
  return `This is not valid YAML or JSON: ${reason}.${hint}`;
}

function refusing<T>(read: () => T, text: string, file?: string): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    throw refusal(causeOf(error, text), { file, line: error.mark && error.mark.line + 1 });
  }
}

/** The events of a YAML or JSON text, or an `InputError` with its syntax error. */
export function eventsOf(text: string, file?: string): readonly Event[] {
  checkValueCount(text, file);
  return withNumbersRejoined(
    refusing(() => parseEvents(text, { maxDepth: LIMITS.nesting }), text, file),
    text,
  );
}

/** The content of a YAML or JSON text, or an `InputError` with its syntax error. */
export function valueOf(text: string, file?: string): unknown {
  const limits = { maxAliases: LIMITS.yamlAliases, maxTotalMergeKeys: LIMITS.values };
  const [value, ...others] = refusing(
    () => constructFromEvents(eventsOf(text, file) as Event[], { source: text, schema, ...limits }),
    text,
    file,
  );
  if (others.some((other) => other !== null))
    throw refusal('The file holds several documents, divided by ---. Give one in each file.', { file });
  return value;
}
