import { readDocument } from '../document';
import { isRecord } from '../problems';
import {
  Document,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
  type ScalarTag,
  type Tags,
  visit,
} from 'yaml';
import { LIMITS } from '../limits';

/** A project as its user spelled it, valid or not. */
type Draft = Readonly<Record<string, unknown>>;

const idOf = (entry: unknown): string => (isRecord(entry) ? String(entry.id ?? '').trim() : '');

const SECTIONS = ['charline', 'building', 'elements', 'schedule'];

/** Only a number in its plainest spelling is one: the ids 007 and 1.10 are not 7 and 1.1. */
const PLAIN_NUMBER: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  test: /^-?(0|[1-9]\d{0,14})(\.\d*[1-9])?$/,
  identify: (value) => typeof value === 'number',
  resolve: Number,
  stringify: ({ value }) => String(value),
};

const customTags = (tags: Tags): Tags => [
  ...tags.filter((tag) => typeof tag === 'string' || !/:(int|float)$/.test(tag.tag)),
  PLAIN_NUMBER,
];

/** Stands for the comma in `{ dead: 1,200 plf }`, which Charline reads as one value and YAML as two. */
const DIGIT_COMMA = '\uE000';

function parse(text: string): Document {
  const strict = text.replaceAll('\u00A0', ' ').replace(/(?<=\d),(?=\d)/g, DIGIT_COMMA);
  return parseDocument(strict, { merge: true, customTags, logLevel: 'error' });
}

/** The project that a file's text spells. Throws, in words for the user, where it is not one. */
export function readProjectText(text: string): Draft {
  const { value } = readDocument(text);
  if (!isRecord(value) || !SECTIONS.some((key) => key in value))
    throw new Error('This is not a Charline project: it has no building and no elements.');
  let values = 0;
  const count = (_key: string, node: unknown) => {
    if (++values > LIMITS.values) throw new Error(`The file holds more than ${LIMITS.values} values.`);
    return node;
  };
  return JSON.parse(JSON.stringify(value, count)) as Draft;
}

function same(one: unknown, other: unknown): boolean {
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((entry, index) => same(entry, other[index]));
  if (isRecord(one) && isRecord(other))
    return Object.keys({ ...one, ...other }).every((key) => same(one[key], other[key]));
  return (one ?? null) === (other ?? null);
}

/** A new node, with short groups and lists on one line as people write them. */
function freshNode(document: Document, value: unknown): unknown {
  const node = document.createNode(value, { aliasDuplicateObjects: false });
  visit(node, {
    Collection(_key, collection) {
      const flat = isMap(collection)
        ? !collection.has('id') && collection.items.every((pair) => isScalar(pair.value))
        : collection.items.every(isScalar);
      collection.flow = flat && collection.items.length <= 4;
    },
  });
  return node;
}

/** For each entry of `now`, its place in `was`: by id, or else the same place if no other entry claims it. */
function formerPlaces(was: readonly unknown[], now: readonly unknown[]): number[] {
  const byId = new Map(was.map((entry, index) => [idOf(entry), index]));
  byId.delete('');
  const found = now.map((entry) => {
    const place = byId.get(idOf(entry));
    byId.delete(idOf(entry));
    return place;
  });
  const claimed = new Set(found);
  return found.map((place, index) => place ?? (claimed.has(index) ? -1 : index));
}

/** `node`, which reads as `was`, changed as little as it takes to read as `now`. */
function amended(document: Document, node: unknown, was: unknown, now: unknown): unknown {
  if (node !== undefined && same(was, now)) return node;
  if (isMap(node) && isRecord(was) && isRecord(now)) {
    for (const key of Object.keys({ ...was, ...now })) {
      if (same(was[key], now[key])) continue;
      // A field that comes from a merge key cannot be deleted, but a null hides it.
      if (now[key] === undefined && node.has(key)) node.delete(key);
      else node.set(key, amended(document, node.get(key, true), was[key], now[key] ?? null));
    }
    if (node.flow && node.items.some(({ value }) => isSeq(value) && !value.flow)) node.flow = false;
    return node;
  }
  if (isSeq(node) && node.items.length > 0 && Array.isArray(now)) {
    const [items, before] = [node.items, [was ?? []].flat()];
    node.items = formerPlaces(before, now).map((place, index) =>
      amended(document, items[place], before[place], now[index]),
    );
    return node;
  }
  const fresh = freshNode(document, now);
  if (isNode(node) && isNode(fresh)) {
    const { comment, commentBefore, spaceBefore } = node;
    Object.assign(fresh, { comment, commentBefore, spaceBefore });
  }
  return fresh;
}

/** Puts back the spacing of each line that the YAML writer only tidied. */
function respaced(text: string, original: string): string {
  const tidy = (line: string) => line.replace(/(?<=\S) +(?=[#\]}])|(?<=[[{]) +/g, '');
  const written = new Map(original.split(/\r?\n/).map((line) => [tidy(line), line]));
  return text
    .split('\n')
    .map((line) => written.get(tidy(line)) ?? line.replace(/^( *[\w-]+: )\[ (.*) \]$/, '$1[$2]'))
    .join(original.includes('\r\n') ? '\r\n' : '\n');
}

function rewritten(text: string, project: Draft, keepAliases: boolean): string {
  const document = parse(text);
  if (!keepAliases)
    visit(document, {
      Alias(_key, alias) {
        const copy = alias.resolve(document)?.clone();
        if (isScalar(copy) || isCollection(copy)) return Object.assign(copy, { anchor: undefined });
      },
    });
  amended(document, document.contents, readProjectText(text), project);
  const written = document.toString({ lineWidth: 0, indentSeq: !/^- /m.test(text) });
  return respaced(written.replaceAll(DIGIT_COMMA, ','), text);
}

/** The file for `project`, keeping the comments, order and spelling of the text that it was opened from. */
export function rewriteProjectText(project: Draft, source: string): string {
  if (same(readProjectText(source), project)) return source;
  if (/^\s*\{\s*"/.test(source)) return `${JSON.stringify(project, null, 2)}\n`;
  for (const keepAliases of [true, false]) {
    try {
      // Changing an anchor changes its aliases too; a second pass gives those their own values back.
      for (let [pass, text] = [0, source]; pass < 2; pass++) {
        text = rewritten(text, project, keepAliases);
        if (same(readProjectText(text), project)) return text;
      }
    } catch {
      // An anchor was removed while something still refers to it, so the aliases must be written out.
    }
  }
  return new Document(project).toString({ lineWidth: 0 });
}
