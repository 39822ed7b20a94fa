// web-ifc reads what it can of a damaged file and says nothing, so members would go missing unseen.
import { quoted, refusal } from '@charline/input';
import { checkCount } from '../limits';

/** The classes that are read as structure. */
const STRUCTURE = /^IFC(?:BEAM|COLUMN|MEMBER|SLAB|PLATE|ROOF|WALL)(?:STANDARDCASE|ELEMENTEDCASE)?$/;
/** Exporters leave loose ends in these, which bear on nothing that is read. */
const INCIDENTAL =
  /STYLE|PRESENTATIONLAYER|OWNERHISTORY|SPACEBOUNDARY|REL(?:CONNECTS|ASSIGNS|ASSOCIATES|DEFINES)|CLASSIFICATION|ANNOTATION|QUANTITY/;

const END = 'END-ISO-10303-21';
const LONGEST_HEADER = 2 ** 16;
const [QUOTE, HASH, OPEN, CLOSE, STAR, SLASH, SEMICOLON, EQUALS, ZERO] = Buffer.from("'#()*/;=0");

function damaged(bytes: Buffer, at: number, cause: string): Error {
  let line = 1;
  for (let end = bytes.indexOf('\n'); end >= 0 && end < at; end = bytes.indexOf('\n', end + 1)) line++;
  return refusal(`The model is damaged: ${cause}. Export it again.`, { line });
}

function checkHeader(bytes: Buffer): void {
  const head = bytes.toString('latin1', 0, LONGEST_HEADER);
  if (head.trim() === '') throw refusal('The file is empty.');
  if (head.startsWith('version https://git-lfs'))
    throw refusal('This is a Git LFS pointer to a model, and not the model. Run git lfs pull.');
  if (/<\?xml|<\w*:?(?:ifcXML|iso_10303_28)/i.test(head.slice(0, 500)))
    throw refusal('This is XML. Export the model as a plain .ifc file.');
  if (!head.includes('ISO-10303-21'))
    throw refusal('This is not an IFC model, which starts with ISO-10303-21. Export one as IFC2X3 or IFC4.');
  const [, schema] = /FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'/.exec(head) ?? [];
  if (schema === undefined) throw damaged(bytes, 0, 'its header names no schema');
  if (!/^IFC(?:2X3|4)/i.test(schema))
    throw refusal(`The file's schema is ${quoted(schema)}. Export the model as IFC2X3 or IFC4.`);
  if (bytes.lastIndexOf(END) < 0) throw damaged(bytes, bytes.length, `it is cut short, before ${END}`);
}

interface Reader {
  /** `start` is where its class begins. */
  entity?(id: number, start: number): void;
  reference?(id: number, start: number): void;
}

/** Goes through the statements of ISO 10303-21, and refuses one that does not close. */
function scan(bytes: Buffer, reader: Reader): void {
  const end = bytes.lastIndexOf(END);
  let [depth, start, id] = [0, 0, 0];
  const skipTo = (closing: string, from: number) => {
    const found = bytes.indexOf(closing, from);
    if (found < 0) throw damaged(bytes, from, 'a text or comment is never closed');
    return found + closing.length - 1;
  };
  for (let at = 0; at < end; at++) {
    const byte = bytes[at];
    // \S\ takes the next character as part of a letter, even an apostrophe.
    if (byte === QUOTE)
      do at = skipTo("'", at + 1);
      while (
        bytes.toString('latin1', at - 3, at) === '\\S\\' &&
        !/[,)]/.test(bytes.toString('latin1', at + 1, at + 2))
      );
    else if (byte === SLASH && bytes[at + 1] === STAR) at = skipTo('*/', at + 2);
    else if (byte === OPEN) depth++;
    else if (byte === CLOSE) depth--;
    else if (byte === HASH) {
      id = 0;
      for (let digit; (digit = (bytes[at + 1] ?? 0) - (ZERO ?? 0)) >= 0 && digit <= 9; at++)
        id = id * 10 + digit;
      if (depth > 0) reader.reference?.(id, start);
    } else if (byte === 0 || ((byte === SEMICOLON || byte === EQUALS) && depth !== 0))
      throw damaged(bytes, byte === 0 ? at : start, 'an entity is broken off');
    else if (byte === EQUALS) {
      start = at + 1;
      reader.entity?.(id, start);
    }
  }
  if (depth !== 0) throw damaged(bytes, start, 'an entity is broken off');
}

/** Refuses a file that is not a whole IFC model, or that has too many parts, before any of it is built. */
export function checkSoundness(bytes: Buffer): void {
  checkHeader(bytes);
  const classAt = (start: number) => /\w+/.exec(bytes.toString('latin1', start, start + 48))?.[0] ?? '';
  const defined = new Set<number>([0]);
  let parts = 0;
  scan(bytes, {
    entity(id, start) {
      defined.add(id);
      if (STRUCTURE.test(classAt(start))) checkCount('parts', ++parts);
    },
  });
  scan(bytes, {
    reference(id, start) {
      if (!defined.has(id) && !INCIDENTAL.test(classAt(start)))
        throw damaged(bytes, start, `an ${classAt(start)} refers to #${id}, which is not in the file`);
    },
  });
}
