import { nearest } from '@charline/input';
import { citedIn } from '@charline/knowledge';
import type { Departure, Edition, Project } from '@charline/project';
import {
  type DepartureResult,
  type ElementResult,
  type Finding,
  governingRoute,
  type Missing,
  type Requirement,
  type Route,
  someOf,
  type Status,
} from '@charline/result';
import { missingOf } from '@charline/rules';

interface Judged {
  readonly status: Status;
  readonly missing: readonly Missing[];
  readonly departure?: string;
}

/** A failure as it is put to the building official. What is not known about it stays a question. */
function departed<T extends Judged>(
  judged: T,
  departure: Departure | undefined,
  more: readonly Missing[] = [],
): T {
  if (!departure || judged.status !== 'not-satisfied') return judged;
  const missing = missingOf([judged, { missing: more }]);
  const status = missing.length > 0 ? 'undetermined' : 'needs-approval';
  return { ...judged, status, missing, departure: departure.id };
}

const naming = (departures: readonly Departure[], id: string) =>
  departures.find(({ finding }) => finding === id);

const unsettledIn = (required: Requirement) => (required.minutes === null ? required.missing : []);

/** The departures that name an element or, with no id, those on the building and its spaces. */
export const departuresOf = (departures: readonly Departure[] = [], id?: string): Departure[] =>
  departures.filter(({ elements = [] }) =>
    id === undefined ? elements.length === 0 : elements.includes(id),
  );

export const departedFindings = (
  findings: readonly Finding[],
  departures: readonly Departure[],
  required?: Requirement,
): Finding[] =>
  findings.map((finding) =>
    departed(
      finding,
      naming(departures, finding.id),
      required && finding.id === 'route' ? unsettledIn(required) : [],
    ),
  );

export function departedRoute(
  route: Route,
  departures: readonly Departure[],
  required: Requirement,
  edition: Edition,
): Route {
  const put = departed(route, naming(departures, 'route'), unsettledIn(required));
  if (put.departure === undefined) return route;
  const message = `The required fire resistance is not shown, which is the subject of departure ${put.departure}.`;
  return { ...put, approvals: [{ message, ...citedIn(edition, 'IBC 104.11') }, ...put.approvals] };
}

/** The findings as they would stand with no departure. */
export const undeparted = (findings: readonly Finding[]): Finding[] =>
  findings.map((finding) =>
    finding.departure === undefined ? finding : { ...finding, status: 'not-satisfied' },
  );

const STANDINGS: Readonly<Record<Status, string>> = {
  satisfied: 'is satisfied without it',
  'needs-approval': 'does not fail, and needs approval in any case',
  undetermined: 'waits for a missing fact, which no departure covers',
  'not-satisfied': 'fails',
  'not-applicable': 'does not apply',
};

/** Why a departure does not cover what it names among some findings; nothing where it does. */
function shortfall(
  { id, finding }: Departure,
  all: readonly (Judged & { id: string })[],
): string | undefined {
  const named = all.find((judged) => judged.id === finding);
  if (named?.departure === id && named.status === 'needs-approval') return undefined;
  if (named?.departure !== undefined && named.departure !== id)
    return `${named.departure} covers it already.`;
  if (named) return `${finding} ${STANDINGS[named.status]}.`;
  const failing = all.filter(({ status }) => status === 'not-satisfied').map((judged) => judged.id);
  const guess = nearest(finding, failing);
  const hint = guess
    ? ` Did you mean ${guess}?`
    : failing.length > 0
      ? ` These fail: ${someOf(failing)}.`
      : '';
  return `there is no finding ${finding}.${hint}`;
}

function judgedOf(element: ElementResult) {
  const route = governingRoute(element);
  return route ? [...element.findings, { ...route, id: 'route' }] : element.findings;
}

/** What each departure covers, and why it covers no more. Elements that were not asked for are passed over. */
export function departureResults(
  { departures = [], elements: given }: Project,
  { findings, elements }: { findings: readonly Finding[]; elements: readonly ElementResult[] },
): DepartureResult[] {
  const all = new Set(given.map(({ id }) => id));
  const byId = new Map(elements.map((element) => [element.id, element]));
  return departures.map((departure) => {
    const named = [...new Set(departure.elements)].filter((id) => byId.has(id) || !all.has(id));
    const onElements = elements.some((element) =>
      judgedOf(element).some(({ id }) => id === departure.finding),
    );
    const ofBuilding = () =>
      onElements && !findings.some(({ id }) => id === departure.finding)
        ? `${departure.finding} is judged on elements. Name them under elements.`
        : shortfall(departure, findings);
    const ofElement = (element: ElementResult | undefined) =>
      element ? shortfall(departure, judgedOf(element)) : 'there is no such element.';
    const outcomes = departure.elements?.length
      ? named.map((id) => ({ id, name: id, why: ofElement(byId.get(id)) }))
      : [{ id: 'building', name: 'the building', why: ofBuilding() }];
    const covers = outcomes.filter(({ why }) => why === undefined).map(({ id }) => id);
    const unmatched = [...new Set(outcomes.flatMap(({ why }) => why ?? []))].map((cause) => {
      const names = someOf(outcomes.filter(({ why }) => why === cause).map(({ name }) => name));
      return `Departure ${departure.id} covers nothing on ${names}: ${cause}`;
    });
    return {
      id: departure.id,
      finding: departure.finding,
      covers,
      granted: departure.granted?.reference,
      unmatched,
    };
  });
}
