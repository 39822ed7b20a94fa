import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { InputError, refusal } from '@charline/input';
import { type Entry, fromBufferPromise } from 'yauzl';
import { TABLE_LIMITS } from '../sheet';

export const damaged = (): InputError =>
  refusal('The workbook is damaged or incomplete. Open it and save it again as XLSX or CSV.');

/** The text of a part of the archive, if it has one of that name. */
export type ReadPart = (name: string) => Promise<string | undefined>;

async function unlessDamaged<T>(read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}

/** A part is in UTF-8 or UTF-16, and starts with a byte-order mark or with `<`. */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

/** Opens a workbook's ZIP archive. Only the parts asked for are unpacked, and none past its declared size. */
export const openArchive = (bytes: Uint8Array): Promise<ReadPart> =>
  unlessDamaged(async () => {
    const zip = await fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    if (zip.entryCount > TABLE_LIMITS.archiveParts)
      throw refusal(`The workbook has more than the limit of ${TABLE_LIMITS.archiveParts} parts.`);
    const entries = new Map<string, Entry>();
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
    let unpacked = 0;
    return (name) =>
      unlessDamaged(async () => {
        const entry = entries.get(name.toLowerCase());
        if (!entry) return undefined;
        if ((unpacked += entry.uncompressedSize) > TABLE_LIMITS.unpackedBytes)
          throw refusal(
            `Unpacked, the workbook is larger than the limit of ${TABLE_LIMITS.unpackedBytes / 2 ** 20} MB. Save the sheets that are needed in a workbook of their own.`,
          );
        const content = await buffer(await zip.openReadStreamPromise(entry));
        if (crc32(content) !== entry.crc32) throw damaged();
        return new TextDecoder(encodingOf(content)).decode(content);
      });
  });
