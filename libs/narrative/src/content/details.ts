import { buildingBasis, elementBasis, type Note, type SharedNote } from '@charline/result';
import { headed, list, paragraph } from '../compose';
import type { Block } from '../document';
import { commentaryIn } from './commentary';
import { gathered, noteItems } from './notes';
import type { Subject } from './subject';
import { cited, series } from './wording';

export const DETAILS = 'details';

const TOPICS = [
  { title: 'Joints', sections: /\b(703\.7|715)\b/, words: /(?<!end )\bjoints?\b(?! details)/i },
  { title: 'Connections', sections: /\b2304\.10\b/, words: /connection/i },
  { title: 'Penetrations', sections: /\b714\b/, words: /penetration|firestop/i },
  { title: 'Installing the protection', sections: /\b(703\.6|722\.7)\b/, words: /gypsum board|Type X/ },
];

/** A reviewer looks for these three, so their absence is stated. */
const EXPECTED_TOPICS = TOPICS.slice(0, 3);

/** The last topic whose sections a condition cites or, failing that, whose words it uses. */
const topicOf = ({ citation = '', message }: Note) =>
  TOPICS.findLast(({ sections }) => sections.test(citation)) ??
  TOPICS.findLast(({ words }) => words.test(message));

/** What the drawings must specify. A memo keeps to its own element. */
export function conditionsOf(subject: Subject): SharedNote[] {
  const notes = gathered(
    subject,
    subject.memo ? [] : buildingBasis(subject.evaluation).conditions,
    ({ result }) => elementBasis(result).conditions,
  );
  // The building's note on the rating of connections covers each member's.
  const ratesConnections = ({ note }: SharedNote) => /each connection.* rating/.test(note.message);
  const general = notes.find((shared) => shared.ids.length === 0 && ratesConnections(shared));
  return notes.filter((shared) => !general || shared === general || !ratesConnections(shared));
}

export function detailsSection(subject: Subject): Block[] {
  const conditions = conditionsOf(subject);
  const { inspections } = subject.evaluation;
  const under = (title: string, topic?: (typeof TOPICS)[number]) =>
    headed(
      { level: 2, title },
      list(
        noteItems(
          subject,
          conditions.filter(({ note }) => topicOf(note) === topic),
        ),
        true,
      ),
    );
  const untouched = EXPECTED_TOPICS.filter(
    (topic) => !conditions.some(({ note }) => topicOf(note) === topic),
  );
  return headed({ level: 1, title: 'Details, drawing notes and inspections', anchor: DETAILS }, [
    ...paragraph(
      conditions.length > 0 &&
        'The results hold only if the construction documents carry these notes. A note that names no element applies to the whole building.',
      untouched.length > 0 &&
        `This narrative sets no condition on ${series(
          untouched.map(({ title }) => title.toLowerCase()),
          'or',
        )}, whose design remains with the design professional.`,
      inspections.length === 0 && 'No special inspection is identified here.',
    ),
    ...commentaryIn(subject, 'notes'),
    ...TOPICS.flatMap((topic) => under(topic.title, topic)),
    ...under('Other notes for the drawings'),
    ...headed({ level: 2, title: 'Special inspections' }, list(inspections.map(cited), true)),
  ]);
}
