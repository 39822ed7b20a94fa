import type { AttachedFile } from '../attachments';
import { headed, introduced, joined, paragraph, prose, see, strong, table } from '../compose';
import type { Block } from '../document';
import { type Design, idsOf, relianceOn } from './groups';
import { concerned } from './notes';
import type { Subject } from './subject';
import { series, someIds } from './wording';

export const ATTACHMENTS = 'attachments';

const attachmentName = ({ label, title }: AttachedFile): string => `${label} (${title})`;

const evidence = (names: readonly string[]): Block[] =>
  paragraph(
    names.length > 0 && prose`${strong('Evidence.')} See ${series(names)}, listed in ${see(ATTACHMENTS)}.`,
  );

/** Names the files that some of `designs` rely on. */
export function attachedEvidence({ attachments }: Subject, designs: readonly Design[]): Block[] {
  const named = attachments.flatMap((file) => {
    const ids = relianceOn(file, designs);
    const whose = ids.length < idsOf(designs).length ? `, for ${someIds(ids)}` : '';
    return ids.length > 0 ? [attachmentName(file) + whose] : [];
  });
  return evidence(named);
}

export const evidenceForDeparture = ({ attachments }: Subject, id: string): Block[] =>
  evidence(attachments.filter(({ departure }) => departure === id).map(attachmentName));

/** A report that no route uses is bound in all the same, but its test's id may be mistyped. */
export const attachmentWarnings = ({ attachments, designs }: Subject): string[] =>
  attachments
    .filter(({ test }) => test !== undefined && !designs.some(({ route }) => route?.test?.id === test))
    .map(({ file, test }) => `${file} is attached as the report of test ${test}, on which no route rests.`);

export function attachmentsSection(subject: Subject): Block[] {
  const { attachments, designs, bindsAttachments, memo } = subject;
  const where = bindsAttachments
    ? 'Each follows the last page of this document, in this order, as it was issued and with its own page numbers.'
    : 'They are bound into the PDF of this document. With this file they must be submitted separately.';
  return headed(
    { level: 1, title: 'Attachments', anchor: ATTACHMENTS, appendix: !memo },
    introduced(
      prose`The author supplies the documents of ${see('attached')}, whose contents the software has not examined. ${where}`,
      table(
        { caption: 'Attachments.', anchor: 'attached' },
        [
          { title: 'Number', width: 14 },
          { title: 'Title', width: 24 },
          { title: 'Evidence for', width: 17 },
          { title: 'File', width: 17 },
          { title: 'Pages', width: 9, numeric: true },
          { title: 'SHA-256', width: 21 },
        ],
        attachments.map((file) => [
          file.label,
          file.title,
          joined(
            [
              file.test !== undefined && `Test ${file.test}`,
              file.departure !== undefined && `Departure ${file.departure}`,
              concerned(subject, relianceOn(file, designs)),
            ],
            '; ',
          ),
          // The folders of the author's machine are nothing to a reviewer.
          file.file.replace(/^.*[\\/]/, ''),
          String(file.pages),
          file.digest.replace(/.{16}(?=.)/g, '$& '),
        ]),
      ),
    ),
  );
}
