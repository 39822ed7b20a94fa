import { isPanel } from '@charline/project';
import { fallsShort, type Route } from '@charline/result';
import { headed, introduced, list, paragraph, prose, see, strong } from '../compose';
import type { Block } from '../document';
import { APPROVALS } from './approvals';
import { attachedEvidence } from './attachments';
import { calculationAccount, isLong, stepsAnchor, workedSteps } from './calculation';
import { commentaryOn } from './commentary';
import { descriptionOf, familyDescription } from './description';
import { itemAccount, testAccount } from './fire-test';
import type { Design, Family } from './groups';
import { members, otherGrounds } from './members';
import { concerned, findingsOf, gathered } from './notes';
import { remediesOf } from './open-items';
import { isOwnFinding } from './requirements';
import { applies, isOpen, type Subject } from './subject';
import { OPEN_ITEMS } from './summary';
import { conclusionOf, requirementSentence } from './verdict';
import { cited, sentences, someIds, statusWord } from './wording';

export function familyTitle(family: Family): string {
  const [name, ...others] = new Set(family.designs.flatMap(({ names }) => names));
  return `${someIds(family.ids, 4)}: ${name !== undefined && others.length === 0 ? name : familyDescription(family)}`;
}

function requirement(design: Design): Block[] {
  const { required } = design.result;
  const findings = findingsOf(design).filter(isOwnFinding);
  const unsettled = findings.filter(({ status }) => status !== 'satisfied');
  return [
    ...paragraph(
      strong('Requirement.'),
      requirementSentence(required),
      sentences(required.reasons),
      sentences(findings.filter(({ status }) => status === 'satisfied')),
    ),
    ...list(
      unsettled.map((finding) => prose`${finding.title}: ${statusWord(finding.status)}. ${cited(finding)}`),
    ),
  ];
}

function routeParagraph({ element, result }: Design, route: Route): Block[] {
  const chosen = element.route !== undefined && result.recommended !== route.id;
  const nearest = fallsShort(route) && result.routes.filter(applies).length > 1;
  const why = chosen ? ', as named by the designer' : nearest ? ', which comes nearest' : '';
  // Except among the methods for laminations, the rule that opens a route says no more than its title does.
  const [opening] = route.reasons;
  const restated = opening?.rule !== undefined && !route.id.startsWith('nlt-');
  return paragraph(
    strong('Route.'),
    cited({
      message: `${route.title}${why}.`,
      citation: route.citation,
      unconfirmed: restated && opening.unconfirmed,
    }),
    sentences(
      route.reasons
        .slice(restated ? 1 : 0)
        // The checklist says why an item fails.
        .filter(() => !(route.prescriptiveItem && fallsShort(route)))
        // The account of the calculation says which check fails, and by how much.
        .filter(({ message }) => !(route.section && /^The \S+ check fails: /.test(message)))
        .map((reason) => (reason.citation === route.citation ? { ...reason, citation: undefined } : reason)),
    ),
    route.status !== 'undetermined' && result.comparison,
  );
}

/** The warnings on every member of a family, each naming its elements unless it holds for them all. */
const cautions = (family: Family, subject: Subject): Block[] =>
  gathered(family, [], ({ route }) => route?.warnings ?? []).flatMap(({ note, ids }) =>
    paragraph(
      strong('Caution.'),
      ids.length < family.ids.length && [concerned(subject, ids), ':'],
      cited(note),
    ),
  );

function evidence(family: Family, { memo }: Subject): Block[] {
  const { lead, anchor } = family;
  const { route } = lead;
  if (!route || route.id === 'no-rating') return [];
  return [
    ...routeParagraph(lead, route),
    ...(route.test
      ? testAccount(lead.element.id, route, route.test, anchor)
      : route.prescriptiveItem
        ? itemAccount(lead.element.id, route, anchor)
        : calculationAccount(family, route, memo)),
    ...(isLong(route) ? [] : workedSteps(route.steps)),
  ];
}

/** One family: what it is, what is required and why, and the route. */
export const elementAccount = (family: Family, subject: Subject): Block[] => [
  ...members(family, subject),
  ...paragraph(...descriptionOf(family.lead, subject.units)),
  ...requirement(family.lead),
  ...evidence(family, subject),
  ...otherGrounds(family, subject),
  ...attachedEvidence(subject, family.designs),
  ...cautions(family, subject),
  ...commentaryOn(subject, family.ids),
];

function remedies({ lead }: Family): Block[] {
  const changes = isOpen(lead.result) ? remediesOf(lead) : [];
  const which = changes.length > 1 ? 'Each of these changes' : 'This change';
  return introduced(
    `${which} to ${lead.element.id} was evaluated, and passes in fire by itself:`,
    list(changes),
  );
}

const elementSection = (family: Family, subject: Subject): Block[] =>
  headed({ level: 2, title: familyTitle(family), anchor: family.anchor }, [
    ...elementAccount(family, subject),
    ...paragraph(
      strong('Conclusion.'),
      conclusionOf(family, see(APPROVALS)),
      isOpen(family.lead.result) && prose`See ${see(OPEN_ITEMS)}.`,
    ),
    ...remedies(family),
  ]);

const abridgment = ({ families }: Subject): string | false =>
  families.some(({ worked, lead }) => !worked && isLong(lead.route)) &&
  'Every element was checked with its own values, and has its row or its section here. The calculations that govern are drawn and worked step by step, among them the highest ratio of each kind of element. The author can print the working of any other on request.';

export const elementsSection = (subject: Subject): Block[] =>
  headed({ level: 1, title: 'Fire resistance of each element' }, [
    ...paragraph(abridgment(subject)),
    ...subject.families.flatMap((family) => elementSection(family, subject)),
  ]);

const PER_WIDTH = {
  us: "A panel's results are per foot of its width, so 1 in of thickness is an area of 12 in²/ft.",
  si: "A panel's results are per meter of its width, so 1 mm of thickness is an area of 1,000 mm²/m.",
};

export const calculationsAppendix = ({ families, units }: Subject): Block[] =>
  headed(
    { level: 1, title: 'Calculations', appendix: true },
    introduced(
      [
        'Values are rounded for printing only; each step uses the unrounded results of those before it. Each value carries its unit, and conversions between units are not written out.',
        families.some(({ lead }) => isPanel(lead.element) && isLong(lead.route)) && ` ${PER_WIDTH[units]}`,
      ],
      families
        .filter(({ worked }) => worked)
        .flatMap((family) =>
          headed(
            {
              level: 2,
              title: familyTitle({ ...family, ids: family.lead.ids, designs: [family.lead] }),
              anchor: stepsAnchor(family.anchor),
            },
            workedSteps(isLong(family.lead.route) ? family.lead.route?.steps : []),
          ),
        ),
    ),
  );
