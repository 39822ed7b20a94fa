import type { Project } from '@charline/project';
import {
  capitalized,
  causesOf,
  cited,
  type DepartureResult,
  type ElementResult,
  type Evaluation,
  type Finding,
  governingRoute,
  headlineChecks,
  isOpen,
  type Note,
  passes,
  question,
  remediesOf,
  requiredText,
  type Route,
  someOf,
  STATUSES,
  subjectText,
} from '@charline/result';
import { basisLines } from './basis';
import { listed, paragraph, printable, statusText, styled, table } from './layout';
import { labelled, ratioText } from './phrases';
import { tallyOf } from './verification';

const INDENT = '  ';

function row(element: ElementResult): string[] {
  const route = governingRoute(element);
  const ratios = headlineChecks(route?.checks ?? []).map((check) => `${ratioText(check)} ${check.id}`);
  return [
    printable(element.id),
    requiredText(element.required),
    printable(route?.id ?? '-'),
    ratios.join(', ') || '-',
    statusText(element.status),
  ];
}

/** A labelled paragraph as one entry, so that two which end alike are not taken for a repeat. */
const item = (label: string, text: string): string[] => [labelled(INDENT, label, text).join('\n')];

function findingLines(finding: Finding): string[] {
  const label = finding.status === 'not-satisfied' ? 'fails' : passes(finding.status) ? 'approval' : 'open';
  return [
    ...(finding.departure === undefined
      ? item(label, cited(finding))
      : item('departs', `${cited(finding)} See departure ${finding.departure}.`)),
    ...finding.missing.flatMap((entry) => item('missing', question(entry))),
  ];
}

function routeLines(route: Route, element: ElementResult): string[] {
  const approvals = route.status === 'needs-approval' ? route.approvals : [];
  return [
    ...causesOf(route).flatMap((note) =>
      item(route.departure === undefined ? 'fails' : 'departs', cited(note)),
    ),
    ...route.missing.flatMap((entry) => item('missing', question(entry))),
    ...approvals.flatMap((note) => item('approval', cited(note))),
    ...remediesOf(element).flatMap(({ message }) => item('remedy', message)),
  ];
}

/** Why the prescriptive item, and each test that the element names, does not cover it, where its status rests on another route. */
function comparedLines(element: ElementResult): string[] {
  return element.routes
    .filter(
      ({ id, checklist = [], prescriptiveItem }) =>
        id !== element.governing &&
        (prescriptiveItem ?? checklist.some((item) => item.id === 'reviewed' && item.state === 'met')),
    )
    .flatMap((route) => [
      ...causesOf(route).flatMap((note) => item('fails', `${route.title}: ${cited(note)}`)),
      ...route.missing.flatMap((entry) => item('missing', question(entry))),
    ]);
}

function openItems(element: ElementResult): string[] {
  if (element.status === 'satisfied') return [];
  const route = governingRoute(element);
  const leads = route && passes(route.status) ? [] : element.leads;
  return [
    '',
    `${styled('bold', printable(element.id))}  ${printable(element.description)}: ${statusText(element.status)}`,
    ...new Set([
      ...(route ? routeLines(route, element) : []),
      ...(route && passes(route.status) ? [] : comparedLines(element)),
      ...element.findings.filter(isOpen).flatMap(findingLines),
    ]),
    ...(leads.length > 0
      ? item('leads', `Tests worth looking up: ${leads.map(({ id }) => id).join(', ')}.`)
      : []),
  ];
}

function departureText({ id, finding, covers, granted }: DepartureResult): string[] {
  const standing = granted === undefined ? 'to be put to the building official' : `granted under ${granted}`;
  return covers.length > 0 ? [`${id}: ${finding} on ${someOf(covers)}, ${standing}.`] : [];
}

/** Each warning once, with the elements that it concerns. */
function warningLines({ warnings, elements }: Evaluation): string[] {
  const concerned = new Map<string, string[]>(warnings.map((note) => [cited(note), []]));
  for (const element of elements)
    for (const note of governingRoute(element)?.warnings ?? []) {
      const ids = concerned.get(cited(note)) ?? [];
      concerned.set(cited(note), ids);
      ids.push(element.id);
    }
  return listed(
    'Warnings',
    [...concerned].map(([text, ids]) => (ids.length > 0 ? `${someOf(ids)}: ${text}` : text)),
  );
}

function restsOnUnconfirmed({ findings, elements }: Evaluation): boolean {
  const any = (notes: readonly Note[] = []) => notes.some((note) => note.unconfirmed);
  return (
    any(findings) ||
    elements.some((element) => {
      const route = governingRoute(element);
      return [
        element.required.reasons,
        element.findings,
        route?.reasons,
        route?.assumptions,
        route?.warnings,
      ].some(any);
    })
  );
}

function verdict(result: Evaluation, basis: readonly string[]): string[] {
  const counts = STATUSES.map(
    (status) => [status, result.elements.filter((e) => e.status === status).length] as const,
  )
    .filter(([, count]) => count > 0)
    .map(([status, count]) => `${count} ${status}`);
  const unexamined = result.notExamined.map(({ id }) => subjectText(id));
  const scope = unexamined.length > 0 && passes(result.status) ? ', as far as it was examined' : '';
  return [
    '',
    `Project: ${statusText(result.status)}${scope} (${counts.length > 0 ? `elements: ${counts.join(', ')}` : 'no elements'})`,
    ...(unexamined.length > 0
      ? paragraph(
          '',
          `Not examined: ${unexamined.join(', ')}. Add them, or say under byOthers who covers them.`,
        )
      : []),
    ...basis,
    ...(result.verification ? paragraph('', tallyOf(result.verification.items)) : []),
    ...(restsOnUnconfirmed(result) && !result.verification
      ? [
          'Some provisions or values used are unconfirmed against the printed standards; --explain marks them, and charline verify lists them.',
        ]
      : []),
  ];
}

interface SummaryOptions {
  /** Lists every condition and assumption, routine ones too. */
  readonly conditions?: boolean;
  readonly byOthers?: Project['byOthers'];
}

/** An evaluation at a glance: a row for each element, what is missing or failing, and what the passes rest on. */
export function summaryLines(
  result: Evaluation,
  { conditions = false, byOthers = [] }: SummaryOptions,
): string[] {
  const basis = basisLines(result, conditions);
  const open = result.findings.filter(isOpen);
  const rows = table([
    ['Element', 'Required', 'Route', 'Governing ratio', 'Status'],
    ...result.elements.map(row),
  ]);
  return [
    styled(
      'bold',
      [result.name && printable(result.name), result.edition.replace('-', ' ')].filter(Boolean).join(', '),
    ),
    ...(result.elements.length > 0 ? ['', ...rows] : []),
    ...(open.length > 0 ? ['', styled('bold', 'Building'), ...open.flatMap(findingLines)] : []),
    ...result.elements.flatMap(openItems),
    ...listed('Departures', (result.departures ?? []).flatMap(departureText)),
    ...basis.lists,
    ...warningLines(result),
    ...listed(
      'By others, and not checked here',
      byOthers.map(({ subject, note }) => `${capitalized(subjectText(subject))}: ${note}`),
    ),
    ...listed('Not examined', result.notExamined.map(cited)),
    ...verdict(result, basis.count),
  ];
}
