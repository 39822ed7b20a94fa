import { citedIn, protectionMinutes } from '@charline/knowledge';
import type { Departure, Edition } from '@charline/project';
import {
  type ElementResult,
  type Finding,
  governingRoute,
  type Route,
  showNumber,
  showRatio,
  withinLimit,
} from '@charline/result';
import { headed, introduced, joined, list, paragraph, strong, table, type Words } from '../compose';
import type { Block } from '../document';
import { quantityText } from '../units';
import { evidenceForDeparture } from './attachments';
import { groupedBy } from './groups';
import { dayInWords } from './issue';
import { failure } from './open-items';
import type { Subject } from './subject';
import { requirementSentence } from './verdict';
import { cited, idList, lowered, minutesText, sentences, series } from './wording';

/** One failure that a departure puts to the building official. */
interface Case {
  /** An element's id; none for the building or a space. */
  readonly id?: string;
  readonly title: string;
  readonly citation: string;
  readonly matter: Words;
  readonly extent: string;
  readonly figures: Finding['figures'];
}

export const alternativeClause = ({ evaluation }: Subject): string =>
  citedIn(evaluation.edition as Edition, 'IBC 104.11').citation;

const overLimit = (ratio: number | null | undefined): string | false =>
  typeof ratio === 'number' &&
  !withinLimit(ratio) &&
  `${showRatio(ratio)} times the limit, or ${showNumber(100 * (ratio - 1), 3)}% over`;

const shortOf = (required: number, provided: number | undefined): string | false =>
  provided !== undefined &&
  provided < required &&
  `${minutesText(provided)} of the ${minutesText(required)} required, or ${minutesText(required - Math.floor(provided + 1e-9))} short`;

const findingCase = (finding: Finding, extent: string | false, id?: string): Case => ({
  ...finding,
  id,
  matter: cited(finding),
  extent: extent || overLimit(finding.ratio) || 'As the finding states',
});

const routeCase = ({ id, required }: ElementResult, route: Route): Case => ({
  id,
  title: 'Fire resistance',
  citation: required.reasons[0]?.citation ?? route.citation,
  matter: joined([requirementSentence(required), sentences(required.reasons.slice(0, 1)), failure(route)]),
  extent: shortOf(required.minutes ?? required.leastMinutes, route.enduranceMinutes) || 'No time is shown',
  figures: [],
});

function casesOf({ id }: Departure, { findings, designs, evaluation }: Subject): Case[] {
  const isPut = (judged?: Finding | Route) => judged?.departure === id && judged.status === 'needs-approval';
  const elements = new Map(designs.flatMap(({ ids, element }) => ids.map((each) => [each, element])));
  return [
    ...findings.filter(isPut).map((finding) => findingCase(finding, false)),
    ...evaluation.elements.flatMap((result) => {
      const [element, route] = [elements.get(result.id), governingRoute(result)];
      if (!element) return [];
      const cover = (finding: Finding) =>
        finding.id === 'protection' && shortOf(result.required.protectionMinutes, protectionMinutes(element));
      return [
        ...(route && isPut(route) ? [routeCase(result, route)] : []),
        ...result.findings.filter(isPut).map((finding) => findingCase(finding, cover(finding), result.id)),
      ];
    }),
  ];
}

/** The departures that cover something in this document. */
export const departuresIn = (subject: Subject): { departure: Departure; cases: [Case, ...Case[]] }[] =>
  (subject.departure ? [subject.departure] : (subject.project.departures ?? [])).flatMap((departure) => {
    const [first, ...others] = casesOf(departure, subject);
    return first ? [{ departure, cases: [first, ...others] }] : [];
  });

/** Such as `granted by Appeal 1 on May 4, 2026`. */
export const grantText = ({ granted }: Departure): string | undefined =>
  granted && `granted under ${granted.reference}${granted.date ? ` on ${dayInWords(granted.date)}` : ''}`;

/** What a departure is from, as in `exposed timber in L5`. */
export const matterOf = ([{ title }]: readonly [Case, ...Case[]]): string =>
  lowered(title.replace(': ', ' in '));

function authorsWords(lead: string, words: string): Block[] {
  const [first, ...rest] = words.split(/\s*\n\s*/);
  return [...paragraph(strong(lead), first), ...rest.flatMap((line) => paragraph(line))];
}

function figuresText(figures: Case['figures']): string | false {
  const stated = figures
    .filter(({ id }) => !id.startsWith('more'))
    .map(({ label, quantity }) => `${lowered(label)} ${quantityText(quantity)}`);
  return stated.length > 0 && `The figures are: ${stated.join('; ')}.`;
}

/** The request: the provision, what it requires, what the design gives, by how much it departs, and the author's case. */
export function departureAccount(
  departure: Departure,
  cases: readonly [Case, ...Case[]],
  subject: Subject,
): Block[] {
  const provisions = series([...new Set(cases.map(({ citation }) => citation))]);
  const clause = alternativeClause(subject);
  const grant = grantText(departure);
  const rows = groupedBy(cases, ({ matter, extent }) => [matter, extent]).map((like) => [
    idList(like.flatMap(({ id }) => id ?? [])),
    joined([like[0].matter, figuresText(like[0].figures)]),
    `${like[0].extent}.`,
  ]);
  return [
    ...paragraph(
      strong('Request.'),
      `The design departs from ${provisions}.`,
      grant
        ? `The designer states that the departure was ${grant}, as an alternative under ${clause}. The building official is asked to confirm that the grant covers the design as it is described here.`
        : `The building official is asked to approve it as an alternative under ${clause}.`,
      'It covers the following, and nothing else:',
    ),
    ...table(
      {},
      [
        { title: 'Elements', width: 14 },
        { title: 'What the code requires, and what the design gives', width: 62 },
        { title: 'Extent of the departure', width: 24 },
      ],
      rows,
    ),
    ...authorsWords('Proposal.', departure.proposal),
    ...authorsWords('Justification.', departure.justification),
    ...evidenceForDeparture(subject, departure.id),
    ...paragraph(
      "The proposal and the justification are the author's own. The software has not judged them.",
    ),
  ];
}

/** What the departures name and do not cover. */
export function unmatchedBlocks({ evaluation: { departures = [] }, departure, memo }: Subject): Block[] {
  const told = departure ? departures.filter(({ id }) => id === departure.id) : memo ? [] : departures;
  return introduced('Nothing is requested on these:', list(told.flatMap(({ unmatched }) => unmatched)));
}

export const departureSections = (subject: Subject): Block[] =>
  departuresIn(subject).flatMap(({ departure, cases }) =>
    headed(
      { level: 2, title: `Departure ${departure.id}: ${matterOf(cases)}` },
      departureAccount(departure, cases, subject),
    ),
  );
