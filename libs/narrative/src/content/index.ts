import { packageVersion } from '@charline/knowledge';
import type { NarrativePart } from '@charline/project';
import { capitalized } from '@charline/result';
import type { Block, NarrativeDocument, Particular } from '../document';
import { numbered } from '../numbering';
import { approvalsSection } from './approvals';
import { attachmentsSection } from './attachments';
import { buildingPhrase, buildingSection } from './building';
import { withCommentary } from './commentary';
import { conclusionSection } from './conclusion';
import { detailsSection } from './details';
import { calculationsAppendix, elementsSection, familyTitle } from './elements';
import { limitsSection } from './limits';
import { memoBlocks } from './memo';
import { otherMethodsSection } from './other-methods';
import { protectionSection } from './protection';
import { referencesSection } from './references';
import { requirementsSection } from './requirements';
import { isOpen, type Subject } from './subject';
import { summarySection } from './summary';

function narrativeBlocks(subject: Subject): Block[] {
  const part = (name: NarrativePart, blocks: readonly Block[]) => withCommentary(subject, name, blocks);
  const body = [
    ...summarySection(subject),
    ...part('building', buildingSection(subject)),
    ...part('requirements', requirementsSection(subject)),
    ...part('elements', elementsSection(subject)),
    ...part('protection', protectionSection(subject)),
    ...part('details', detailsSection(subject)),
    ...part('approvals', approvalsSection(subject)),
    ...part('limits', limitsSection(subject)),
    ...part('conclusion', conclusionSection(subject)),
  ];
  const appendices = [
    ...part('calculations', calculationsAppendix(subject)),
    ...otherMethodsSection(subject),
    ...part('attachments', attachmentsSection(subject)),
  ];
  return [
    ...body,
    ...part('references', referencesSection(subject, [...body, ...appendices])),
    ...appendices,
  ];
}

function coverParticulars({ project: { cover = {} }, date, code, memo }: Subject): Particular[] {
  const lines = [
    ['Address', cover.address],
    ['Permit number', cover.permitNumber],
    ['Jurisdiction', cover.jurisdiction],
    ['Code', memo ? undefined : code],
    ['Prepared by', cover.author],
    ['Firm', cover.firm],
    ['Date', date],
    ['Revision', cover.revision],
  ] as const;
  return lines.flatMap(([name, value]) => (value === undefined ? [] : [[name, value] as const]));
}

/** The whole narrative, or the memo on one element, ready for any writer. */
export function documentOf(subject: Subject): NarrativeDocument {
  const { project, date, fingerprint } = subject;
  const single = subject.memo ? subject.families[0] : undefined;
  return {
    form: single ? 'memo' : 'narrative',
    title: single ? 'Fire-resistance memo' : 'Fire-resistance compliance narrative',
    project: project.name ?? 'Unnamed project',
    subtitle: single
      ? familyTitle(single)
      : capitalized(buildingPhrase(subject) ?? 'timber elements with stated ratings'),
    author: project.cover?.author,
    particulars: coverParticulars(subject),
    draft: isOpen(subject) ? 'DRAFT: open items remain. Not for submittal.' : undefined,
    footer: `${date}  ·  Charline ${packageVersion()}  ·  Input ${fingerprint.slice(0, 16)}`,
    blocks: numbered(single ? memoBlocks(single, subject) : narrativeBlocks(subject)),
    attachments: subject.attachments,
  };
}
