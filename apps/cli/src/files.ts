import { open } from 'node:fs/promises';
import { dirname, relative, resolve, sep } from 'node:path';
import { checkFileSize, inFile, LIMITS, refusal } from '@charline/input';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

const causeOf = (error: unknown): string =>
  CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? (error as Error).message;

/** The path to `target` as `file` would name it. */
export const pathFrom = (file: string, target: string): string =>
  relative(dirname(resolve(file)), resolve(target)).replaceAll(sep, '/');

type SizeLimit = typeof FILE_LIMIT;
const FILE_LIMIT = { bytes: Number(LIMITS.fileBytes), check: checkFileSize };

/** The bytes of a file or pipe, up to the size limit. */
export async function readInput(file: string, limit: SizeLimit = FILE_LIMIT): Promise<Buffer> {
  const chunks: Buffer[] = [];
  try {
    const handle = await open(file);
    for await (const chunk of handle.createReadStream({ end: limit.bytes })) chunks.push(chunk as Buffer);
  } catch (error) {
    throw refusal(`The file cannot be read: ${causeOf(error)}.`, { file });
  }
  const bytes = Buffer.concat(chunks);
  await inFile(file, () => limit.check(bytes.length));
  return bytes;
}

/** Replaces a file whole, or leaves it as it was. */
export async function writeOutput(file: string, content: string | Uint8Array): Promise<void> {
  const { default: writeFileAtomic } = await import('write-file-atomic');
  try {
    await writeFileAtomic(file, Buffer.from(content));
  } catch (error) {
    throw refusal(`The file cannot be written: ${causeOf(error)}.`, { file });
  }
}
