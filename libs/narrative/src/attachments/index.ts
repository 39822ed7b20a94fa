import { createHash } from 'node:crypto';
import { InputError, LIMITS, type Problem, refusal } from '@charline/input';
import type { Attachment, Project } from '@charline/project';
import { showNumber } from '@charline/result';
import type { SentFile } from '../options';

/** An attachment whose content has been read and found sound. */
export interface AttachedFile extends Attachment {
  /** Such as "Attachment 2". It is the same in a memo, which holds only some of them. */
  readonly label: string;
  readonly bytes: Uint8Array;
  readonly pages: number;
  /** SHA-256 of the bytes. */
  readonly digest: string;
}

const MEGABYTE = 2 ** 20;
const MOST_BYTES_IN_ALL = 100 * MEGABYTE;
const MOST_PAGES = 2_000;

async function attached(
  attachment: Attachment,
  index: number,
  sent: readonly SentFile[],
): Promise<AttachedFile | Problem> {
  const { file, title } = attachment;
  const refused = (fault: string): Problem => ({
    path: ['attachments', index, 'file'],
    message: `${file} (${title}) ${fault}.`,
  });
  const bytes = sent.find(({ name }) => name === file)?.bytes;
  if (!bytes)
    return refused('was not sent. Only the command line follows a path: send its content under that name');
  if (bytes.length > LIMITS.fileBytes)
    return refused(`is larger than the limit of ${LIMITS.fileBytes / MEGABYTE} MB. Compress it, or split it`);
  const { inspectPdf } = await import('./inspect.js');
  const found = await inspectPdf(bytes);
  if ('fault' in found) return refused(found.fault);
  if (found.pages > MOST_PAGES)
    return refused(`has more than ${showNumber(MOST_PAGES)} pages. Attach the part that is relied on`);
  const digest = createHash('sha256').update(bytes).digest('hex');
  return { ...attachment, label: `Attachment\u00a0${index + 1}`, bytes, pages: found.pages, digest };
}

/** The project's attachments with their content, or an `InputError` that names each file that cannot be bound in. */
export async function attachedFiles(
  { attachments = [] }: Project,
  sent: readonly SentFile[] = [],
): Promise<AttachedFile[]> {
  const stray = sent.find(({ name }) => !attachments.some(({ file }) => file === name));
  if (stray)
    throw refusal(`${stray.name} was sent, but no attachment of the project names that file.`, {
      path: ['attachments'],
    });
  const files: AttachedFile[] = [];
  const problems: Problem[] = [];
  let size = 0;
  for (const [index, attachment] of attachments.entries()) {
    const read = await attached(attachment, index, sent);
    if ('message' in read) problems.push(read);
    else if ((size += read.bytes.length) <= MOST_BYTES_IN_ALL) files.push(read);
    else
      problems.push({
        path: ['attachments', index, 'file'],
        message: `${read.file} (${read.title}) takes the attachments past ${MOST_BYTES_IN_ALL / MEGABYTE} MB in all. Compress some, or submit them apart.`,
      });
  }
  if (problems.length > 0) throw new InputError(problems);
  return files;
}
