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
import { alternativeClause } from './departures';
import { detailsSection } from './details';
import { calculationsAppendix, elementsSection, familyTitle } from './elements';
import { limitsSection } from './limits';
import { memoBlocks } from './memo';
import { otherMethodsSection } from './other-methods';
import { protectionSection } from './protection';
import { referencesSection } from './references';
import { requestBlocks } from './request';
import { requirementsSection } from './requirements';
import { changesSection } from './revisions';
import { sheetNotesBlocks } from './sheet-notes';
import { isOpen, type Subject } from './subject';
import { summarySection } from './summary';

function narrativeBlocks(subject: Subject): Block[] {
  const part = (name: NarrativePart, blocks: readonly Block[]) => withCommentary(subject, name, blocks);
  const body = [
    ...summarySection(subject),
    ...changesSection(subject),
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

function coverParticulars({ project: { cover = {} }, date, code, memo, sheetNotes }: Subject): Particular[] {
  const lines = [
    ['Address', cover.address],
    ['Permit number', cover.permitNumber],
    ['Jurisdiction', cover.jurisdiction],
    ['Code', memo || sheetNotes ? undefined : code],
    ['Prepared by', cover.author],
    ['Firm', cover.firm],
    ['Date', date],
    ['Revision', cover.revision],
  ] as const;
  return lines.flatMap(([name, value]) => (value === undefined ? [] : [[name, value] as const]));
}

type Body = Pick<NarrativeDocument, 'form' | 'compact' | 'title' | 'subtitle' | 'blocks' | 'attachments'>;

function bodyOf(subject: Subject): Body {
  const { attachments, families, memo, sheetNotes } = subject;
  if (subject.departure) {
    const subtitle = `Departure ${subject.departure.id}, under ${alternativeClause(subject)}`;
    const title = 'Request for an alternative method';
    return { form: 'memo', title, subtitle, blocks: requestBlocks(subject), attachments };
  }
  const [single] = memo ? families : [];
  if (single) {
    const blocks = memoBlocks(single, subject);
    return {
      form: 'memo',
      title: 'Fire-resistance memo',
      subtitle: familyTitle(single),
      blocks,
      attachments,
    };
  }
  const subtitle = capitalized(buildingPhrase(subject) ?? 'timber elements with stated ratings');
  if (sheetNotes) {
    const title = 'Code summary and fire-resistance notes';
    return { form: 'memo', compact: true, title, subtitle, blocks: sheetNotesBlocks(subject) };
  }
  const title = 'Fire-resistance compliance narrative';
  return { form: 'narrative', title, subtitle, blocks: narrativeBlocks(subject), attachments };
}

/** The whole narrative, the memo on one element or the notes for the drawings, ready for any writer. */
export function documentOf(subject: Subject): NarrativeDocument {
  const { project, date, fingerprint } = subject;
  const body = bodyOf(subject);
  return {
    ...body,
    project: project.name ?? 'Unnamed project',
    author: project.cover?.author,
    particulars: coverParticulars(subject),
    draft: isOpen(subject) ? 'DRAFT: open items remain. Not for submittal.' : undefined,
    footer: `${date}  ·  Charline ${packageVersion()}  ·  Input ${fingerprint.slice(0, 16)}`,
    blocks: numbered(body.blocks),
  };
}
