import { packageVersion } from '@charline/knowledge';
import { buildingBasis, elementBasis, type Note, type SharedNote } from '@charline/result';
import { headed, introduced, list, paragraph } from '../compose';
import type { Block } from '../document';
import { conditionsOf } from './details';
import type { Design } from './groups';
import { findingsOf, gathered, noteItems } from './notes';
import type { Subject } from './subject';
import { citationLines, verifiedBlocks } from './verification';
import { UNCONFIRMED } from './wording';

export const LIMITS = 'limits';

const SCOPE = [
  'Only the elements listed are examined, with the sizes, loads and details that the designer entered. They have not been compared with the drawings.',
  'A rating is a time in the standard fire test. It does not predict how the building behaves in a real fire.',
  'Design at normal temperature, deflection, vibration, the lateral system, egress, opening protectives and fire protection systems are outside the scope.',
  "The software's code tables and design values were transcribed by a language model from secondary sources. It does not replace the judgment of the design professional who seals this document.",
];

const MEMO_SCOPE =
  'Only resistance to the standard fire is examined, with code tables and design values that a language model transcribed from secondary sources.';

export const assumptionsOf = (subject: Subject): SharedNote[] =>
  gathered(
    subject,
    subject.memo
      ? subject.findings.flatMap(({ departure, assumptions }) =>
          departure && departure === subject.departure?.id ? assumptions : [],
        )
      : buildingBasis(subject.evaluation).assumptions,
    ({ result }) => elementBasis(result).assumptions,
  );

const reliedOn = (design: Design): Note[] => [
  ...design.result.required.reasons,
  ...findingsOf(design),
  ...(design.route ? [...design.route.reasons, ...design.route.approvals, ...design.route.warnings] : []),
];

/** Everything printed that is marked as unconfirmed. */
export function unconfirmedNotes(subject: Subject): Note[] {
  const { evaluation, findings, designs, memo } = subject;
  return [
    ...(memo
      ? findings.filter(({ status }) => status !== 'satisfied')
      : [...findings, ...evaluation.inspections, ...evaluation.amendments, ...evaluation.notExamined]),
    ...designs.flatMap(reliedOn),
    ...[...conditionsOf(subject), ...assumptionsOf(subject)].map(({ note }) => note),
  ].filter(({ unconfirmed }) => unconfirmed);
}

function toVerify(subject: Subject): Block[] {
  const notes = unconfirmedNotes(subject);
  const lines = [
    ...citationLines(notes.flatMap(({ citation }) => citation || [])),
    ...new Set(notes.filter(({ citation }) => !citation).map(({ message }) => message.replace(/\.$/, ''))),
  ];
  const lead = `A statement marked ${UNCONFIRMED} rests on a provision or value that has not been checked against the printed standard. Verify these before sealing:`;
  return subject.memo
    ? paragraph(lines.length > 0 && `${lead} ${lines.join('; ')}.`)
    : introduced(lead, list(lines.map((line) => `${line}.`)));
}

const software = ({ fingerprint }: Subject): string =>
  `Prepared with Charline ${packageVersion()}. The SHA-256 fingerprint of the input is ${fingerprint.replace(/.{16}(?=.)/g, '$& ')}.`;

const inputWarnings = ({ evaluation }: Subject): Block[] =>
  introduced(
    'The software gave these warnings on the input:',
    list(evaluation.warnings.map(({ message }) => message)),
  );

/** What a request rests on, in a few lines. */
export const requestLimits = (subject: Subject): Block[] => [
  ...introduced('It assumes:', list(noteItems(subject, assumptionsOf(subject)), true)),
  ...verifiedBlocks(subject),
  ...toVerify(subject),
  ...paragraph(MEMO_SCOPE, software(subject)),
];

export function limitsSection(subject: Subject): Block[] {
  const assumptions = list(noteItems(subject, assumptionsOf(subject)), true);
  const verify = [...verifiedBlocks(subject), ...toVerify(subject)];
  const heading = { level: 1, title: 'Assumptions and limits', anchor: LIMITS } as const;
  if (subject.memo)
    return headed(heading, [...assumptions, ...verify, ...paragraph(MEMO_SCOPE, software(subject))]);
  return headed(heading, [
    ...headed({ level: 2, title: 'Assumptions' }, [...assumptions, ...inputWarnings(subject)]),
    ...headed(
      { level: 2, title: subject.evaluation.verification ? 'Verification' : 'Values to verify' },
      verify.length > 0 ? verify : paragraph('No provision or value used here is marked as unconfirmed.'),
    ),
    ...headed({ level: 2, title: 'Scope and software' }, [...list(SCOPE), ...paragraph(software(subject))]),
  ]);
}
