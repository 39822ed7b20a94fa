import {
  capitalized,
  causesOf,
  type Finding,
  type Missing,
  type Route,
  type Status,
  withinLimit,
} from '@charline/result';
import { joined, table, type Words } from '../compose';
import type { Block } from '../document';
import { checkName } from './calculation';
import { type Design, groupedBy } from './groups';
import { concerned, findingsOf } from './notes';
import { disputesOf } from './scope';
import { isOpen, type Subject } from './subject';
import { disputeText } from './verification';
import { cited, crossed, lowered, minutesText, ratioText, statusWord } from './wording';

interface OpenItem {
  /** A finding's title, or the ids of elements. */
  readonly about: string | readonly string[];
  readonly status: Status;
  readonly matter: Words;
  readonly resolution: Words;
}

const questions = (missing: readonly Missing[]): string =>
  [...new Set(missing.map(({ question }) => question))].join(' ');

const findingItem = (about: OpenItem['about'], finding: Finding): OpenItem => ({
  about,
  status: finding.status,
  matter: cited(finding),
  resolution: questions(finding.missing),
});

export function failure(route: Route): Words {
  const checks = route.checks
    .filter(({ ratio }) => !withinLimit(ratio))
    .map((check) =>
      check.ratio === null
        ? `No capacity is left for ${checkName(check)}.`
        : `${capitalized(checkName(check))} fails, with a ratio of ${ratioText(check.ratio)}.`,
    );
  const unmet = (route.checklist ?? []).filter(({ state }) => state === 'not-met');
  const causes = unmet.length > 0 ? unmet : causesOf(route);
  const lasts =
    route.enduranceMinutes === undefined
      ? ''
      : `The calculated fire resistance is ${minutesText(route.enduranceMinutes)}.`;
  return joined(checks.length > 0 && unmet.length === 0 ? [...checks, lasts] : causes.map(cited));
}

/** An element that names its route is not helped by a change that passes on another. */
export function remediesOf({ element, result, route }: Design): string[] {
  const routes =
    element.route === undefined ? result.routes : result.routes.filter((other) => other === route);
  return [...new Set(routes.flatMap(({ remedies }) => remedies.map(({ message }) => crossed(message))))];
}

/** Lettered, because a remedy may run to a second sentence that holds for it alone. */
const alternatives = (remedies: readonly string[]): string =>
  remedies.length > 1
    ? `One of: ${remedies.map((remedy, index) => `(${String.fromCharCode(97 + index)})\u00a0${remedy}`).join(' ')}`
    : remedies.join('');

function designItems(design: Design): OpenItem[] {
  const { ids, route } = design;
  const findings = findingsOf(design)
    .filter(isOpen)
    .map((finding) => findingItem(ids, finding));
  if (!route || !isOpen(route)) return findings;
  const failing = route.status === 'not-satisfied';
  const instead = design.result.routes.find(({ id }) => id === design.result.recommended);
  const rating: OpenItem = {
    about: ids,
    status: route.status,
    matter: failing ? failure(route) : 'The fire resistance cannot be shown from the information given.',
    resolution: joined([
      failing && alternatives(remediesOf(design)),
      questions(route.missing),
      instead && `Another route passes, and may be named instead: ${lowered(instead.title)}.`,
    ]),
  };
  return [rating, ...findings];
}

const disputeItems = ({ evaluation }: Subject): OpenItem[] =>
  disputesOf(evaluation).map((item) => ({
    about: item.citation,
    status: 'undetermined',
    matter: disputeText(item),
    resolution: item.amendment
      ? 'Amend the project to the printed value.'
      : "Give the design's own value, or take a route that does not rest on it.",
  }));

/** Everything that fails, is undetermined or is disputed, failures first, with what would close it. */
export const openItemsTable = (subject: Subject, anchor: string): Block[] =>
  itemsTable(subject, anchor, [
    ...disputeItems(subject),
    ...subject.findings.filter(isOpen).map((finding) => findingItem(finding.title, finding)),
    ...subject.designs.flatMap(designItems),
  ]);

export const disputesTable = (subject: Subject, anchor: string): Block[] =>
  itemsTable(subject, anchor, disputeItems(subject));

function itemsTable(subject: Subject, anchor: string, items: readonly OpenItem[]): Block[] {
  const alike = groupedBy(items, ({ about, ...rest }) => [typeof about === 'string' && about, rest]);
  const failing = ([{ status }]: [OpenItem, ...OpenItem[]]) => Number(status === 'not-satisfied');
  return table(
    { caption: 'Open items.', anchor },
    [
      { title: 'Item', width: 13 },
      { title: 'Status', width: 15 },
      { title: 'What is open', width: 30 },
      { title: 'To resolve', width: 42 },
    ],
    alike
      .sort((one, other) => failing(other) - failing(one))
      .map((like) => {
        const [{ about, status, matter, resolution }] = like;
        const name =
          typeof about === 'string'
            ? about
            : concerned(
                subject,
                like.flatMap((item) => item.about),
              );
        return [name, statusWord(status), matter, resolution];
      }),
  );
}
