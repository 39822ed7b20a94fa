import { governingCheck, type Route } from '@charline/result';
import { headed, introduced, list, paragraph, prose, see, strong, table, type Words } from '../compose';
import type { Block } from '../document';
import { quantityText } from '../units';
import { APPROVALS } from './approvals';
import { calculationAccount, checkName, isLong, stepsAnchor, workedSteps } from './calculation';
import { described, descriptionOf, familyDescription } from './description';
import { testAccount } from './fire-test';
import type { Design, Family } from './groups';
import { concerned, findingsOf, gathered } from './notes';
import { remediesOf } from './open-items';
import { isOwnFinding } from './requirements';
import { demandText } from './structure';
import { isOpen, type Subject } from './subject';
import { conclusionOf, providedText, requirementSentence } from './verdict';
import { capitalized, cited, distance, idList, ratioText, sentences, someIds, statusWord } from './wording';

export function familyTitle(family: Family): string {
  const [name, ...others] = new Set(family.designs.flatMap(({ names }) => names));
  return `${someIds(family.ids, 4)}: ${name !== undefined && others.length === 0 ? name : familyDescription(family)}`;
}

function memberRow(design: Design, { units }: Subject, sized: boolean): Words[] {
  const { spans, height } = design.element;

  const check = governingCheck(design.route?.checks ?? []);
  return [
    idList(design.ids),
    sized && described(design),
    (spans ?? (height === undefined ? [] : [height])).map((length) => distance(length, units)).join(', '),
    demandText(design.element, units),
    check && capitalized(checkName(check)),
    check?.demand && quantityText(check.demand),
    check?.capacity && quantityText(check.capacity),
    check && ratioText(check.ratio),
    providedText(design),
  ];
}

/** Every design of a family that has several, a row each. */
function members(family: Family, subject: Subject): Block[] {
  const { designs, ids, lead, anchor } = family;
  if (designs.length === 1) return [];
  const sized = new Set(designs.map(described)).size > 1;
  const why = lead.route?.checks.length ? ', which has the highest ratio,' : '';
  return [
    ...paragraph(
      prose`The ${String(ids.length)} elements of ${see(`${anchor}-members`)} have the same requirements, route and status, and differ in ${sized ? 'size, ' : ''}length or load.`,
      `Each was checked with its own values; ${lead.element.id}${why} is described in full.`,
    ),
    ...table(
      { caption: 'Members of the group, each with its governing check.', anchor: `${anchor}-members` },
      [
        { title: 'Element', width: 11 },
        { title: 'Section', width: 18 },
        { title: lead.element.spans ? 'Span' : 'Height', width: 9 },
        { title: 'Load', width: 22 },
        { title: 'Check', width: 14 },
        { title: 'Demand', width: 15, numeric: true },
        { title: 'Capacity', width: 15, numeric: true },
        { title: 'Ratio', width: 9, numeric: true },
        { title: 'Provided', width: 12, numeric: true },
      ],
      designs.map((design) => memberRow(design, subject, sized)),
    ),
  ];
}

function requirement(design: Design, { memo }: Subject): Block[] {
  const { required } = design.result;
  const findings = findingsOf(design).filter((finding) => memo || isOwnFinding(finding));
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
  const why = chosen
    ? ', as named by the designer'
    : route.status === 'not-satisfied'
      ? ', which comes nearest'
      : '';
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
    sentences(route.reasons.slice(restated ? 1 : 0)),
    result.comparison,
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

function evidence({ lead, anchor }: Family, { memo }: Subject): Block[] {
  const { route } = lead;
  if (!route || route.id === 'no-rating') return [];
  return [
    ...routeParagraph(lead, route),
    ...(route.test
      ? testAccount(lead.element.id, route, route.test, anchor)
      : calculationAccount(lead, route, anchor, memo)),
    ...(isLong(route) ? [] : workedSteps(route.steps)),
  ];
}

/** One family: what it is, what is required and why, and the route. */
export const elementAccount = (family: Family, subject: Subject): Block[] => [
  ...members(family, subject),
  ...paragraph(...descriptionOf(family.lead, subject.units)),
  ...requirement(family.lead, subject),
  ...evidence(family, subject),
  ...cautions(family, subject),
];

export const longSteps = ({ lead }: Family): Block[] =>
  isLong(lead.route) ? workedSteps(lead.route?.steps) : [];

const elementSection = (family: Family, subject: Subject): Block[] =>
  headed({ level: 2, title: familyTitle(family), anchor: family.anchor }, [
    ...elementAccount(family, subject),
    ...paragraph(strong('Conclusion.'), conclusionOf(family.lead, family.ids, see(APPROVALS))),
    ...introduced(
      `Any one of these changes to ${family.lead.element.id} was evaluated and passes:`,
      list(isOpen(family.lead.result) ? remediesOf(family.lead) : []),
    ),
  ]);

export const elementsSection = (subject: Subject): Block[] =>
  headed(
    { level: 1, title: 'Fire resistance of each element' },
    subject.families.flatMap((family) => elementSection(family, subject)),
  );

export const calculationsAppendix = ({ families }: Subject): Block[] =>
  headed(
    { level: 1, title: 'Calculations', appendix: true },
    introduced(
      'Values are rounded for printing only; each step uses the unrounded results of those before it.',
      families.flatMap((family) =>
        headed(
          {
            level: 2,
            title: familyTitle({ ...family, ids: family.lead.ids, designs: [family.lead] }),
            anchor: stepsAnchor(family.anchor),
          },
          longSteps(family),
        ),
      ),
    ),
  );
