import { packageVersion } from '@charline/knowledge';
import type { Note } from '@charline/result';
import { headed, introduced, list, paragraph } from '../compose';
import type { Block } from '../document';
import { conditionsOf } from './details';
import type { Design } from './groups';
import { findingsOf, gathered, noteItems, type SharedNote } from './notes';
import type { Subject } from './subject';
import { UNCONFIRMED } from './wording';

export const LIMITS = 'limits';

const SCOPE = [
  'Only the elements listed are examined, with the sizes, loads and details that the designer entered. They have not been compared with the drawings.',
  'A rating is a time in the standard fire test. It does not predict how the building behaves in a real fire.',
  'Design at normal temperature, deflection, vibration, lateral loads, egress, opening protectives and fire protection systems are outside the scope.',
  "The software's code tables and design values were transcribed by a language model from secondary sources. It does not replace the judgment of the design professional who seals this document.",
];

const assumptionsOf = (subject: Subject): SharedNote[] =>
  gathered(
    subject,
    subject.memo ? [] : subject.findings.flatMap(({ assumptions }) => assumptions),
    (design) =>
      [design.result.required, ...findingsOf(design), design.route].flatMap(
        (part) => part?.assumptions ?? [],
      ),
  );

const reliedOn = (design: Design): Note[] => [
  ...design.result.required.reasons,
  ...findingsOf(design),
  ...(design.route ? [...design.route.reasons, ...design.route.approvals, ...design.route.warnings] : []),
];

/** The sources of everything printed that is marked as unconfirmed. */
function unconfirmedSources(subject: Subject): string[] {
  const { evaluation, findings, designs, memo } = subject;
  const notes = [
    ...(memo
      ? findings.filter(({ status }) => status !== 'satisfied')
      : [...findings, ...evaluation.inspections]),
    ...designs.flatMap(reliedOn),
    ...[...conditionsOf(subject), ...assumptionsOf(subject)].map(({ note }) => note),
  ];
  const sources = notes
    .filter(({ unconfirmed }) => unconfirmed)
    .map(({ citation, message }) => citation ?? message);
  return [...new Set(sources)].sort((one, other) => one.localeCompare(other, 'en', { numeric: true }));
}

function toVerify(subject: Subject): Block[] {
  const sources = unconfirmedSources(subject);
  return paragraph(
    sources.length > 0 &&
      `A statement marked ${UNCONFIRMED} rests on a provision or value that has not been checked against the printed standard. Verify these before sealing: ${sources.map((source) => source.replace(/\.$/, '')).join('; ')}.`,
  );
}

const software = ({ fingerprint }: Subject): string =>
  `Prepared with Charline ${packageVersion()}. The SHA-256 fingerprint of the input, which changes with any value in it, is ${fingerprint.replace(/.{16}(?=.)/g, '$& ')}.`;

const inputWarnings = ({ evaluation }: Subject): Block[] =>
  introduced(
    'The software gave these warnings on the input:',
    list(evaluation.warnings.map(({ message }) => message)),
  );

export function limitsSection(subject: Subject): Block[] {
  const assumptions = list(noteItems(subject, assumptionsOf(subject)), true);
  const verify = toVerify(subject);
  const heading = { level: 1, title: 'Assumptions and limits', anchor: LIMITS } as const;
  if (subject.memo)
    return headed(heading, [...assumptions, ...verify, ...paragraph(...SCOPE.slice(1), software(subject))]);
  return headed(heading, [
    ...headed({ level: 2, title: 'Assumptions' }, [...assumptions, ...inputWarnings(subject)]),
    ...headed(
      { level: 2, title: 'Values to verify' },
      verify.length > 0 ? verify : paragraph('No provision or value used here is marked as unconfirmed.'),
    ),
    ...headed({ level: 2, title: 'Scope and software' }, [...list(SCOPE), ...paragraph(software(subject))]),
  ]);
}
