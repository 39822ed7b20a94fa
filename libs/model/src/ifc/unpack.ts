import { gunzipSync } from 'node:zlib';
import { InputError, refusal } from '@charline/input';
import type { Entry, ZipFile } from 'yauzl';
import { checkModelSize, MODEL_LIMITS } from '../limits';

async function unzip(bytes: Buffer): Promise<Buffer> {
  const { fromBuffer } = await import('yauzl');
  const [archive, entry] = await new Promise<[ZipFile, Entry]>((resolve, reject) =>
    fromBuffer(bytes, { lazyEntries: true }, (error, opened) => {
      if (error) return reject(error);
      opened.on('error', reject);
      opened.on('end', () => reject(refusal('This is an archive or a workbook, with no .ifc file in it.')));
      opened.on('entry', (found: Entry) =>
        /^(?!__MACOSX).*\.ifc$/i.test(found.fileName) ? resolve([opened, found]) : opened.readEntry(),
      );
      opened.readEntry();
    }),
  );
  // The stream fails if it unpacks to more than this.
  checkModelSize(entry.uncompressedSize);
  const stream = await new Promise<AsyncIterable<Buffer>>((resolve, reject) =>
    archive.openReadStream(entry, (error, opened) => (error ? reject(error) : resolve(opened))),
  );
  const chunks: Buffer[] = [];
  for await (const chunk of stream) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** The text of a model, which may come as an IFCZIP or through gzip. */
export async function unpack(content: Uint8Array | string): Promise<Buffer> {
  checkModelSize(content.length);
  const bytes =
    typeof content === 'string'
      ? Buffer.from(content)
      : Buffer.from(content.buffer, content.byteOffset, content.length);
  const signature = bytes.toString('latin1', 0, 2);
  try {
    if (signature === 'PK') return await unzip(bytes);
    return signature === '\x1f\x8b' ? gunzipSync(bytes, { maxOutputLength: MODEL_LIMITS.bytes }) : bytes;
  } catch (error) {
    if (error instanceof InputError) throw error;
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') checkModelSize(Infinity);
    throw refusal('The archive is damaged, and cannot be unpacked. Export or copy the model again.');
  }
}
