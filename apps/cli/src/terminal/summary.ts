import {
  causesOf,
  cited,
  type ElementResult,
  type Evaluation,
  type Finding,
  governingCheck,
  governingRoute,
  isOpen,
  type Note,
  passes,
  question,
  remediesOf,
  requiredText,
  type Route,
  STATUSES,
} from '@charline/result';
import { paragraph, printable, statusText, styled, table } from './layout';
import { labelled, ratioText } from './phrases';

const INDENT = '  ';
const MOST_NAMED = 6;

function row(element: ElementResult): string[] {
  const route = governingRoute(element);
  const check = governingCheck(route?.checks ?? []);
  return [
    printable(element.id),
    requiredText(element.required),
    printable(route?.id ?? '-'),
    check ? `${ratioText(check)} ${check.id}` : '-',
    statusText(element.status),
  ];
}

function findingLines(finding: Finding): string[] {
  const label = finding.status === 'not-satisfied' ? 'fails' : passes(finding.status) ? 'approval' : 'open';
  return [
    ...labelled(INDENT, label, cited(finding)),
    ...finding.missing.flatMap((entry) => labelled(INDENT, 'missing', question(entry))),
  ];
}

function routeLines(route: Route, element: ElementResult): string[] {
  const approvals = route.status === 'needs-approval' ? route.approvals : [];
  return [
    ...causesOf(route).flatMap((note) => labelled(INDENT, 'fails', cited(note))),
    ...route.missing.flatMap((entry) => labelled(INDENT, 'missing', question(entry))),
    ...approvals.flatMap((note) => labelled(INDENT, 'approval', cited(note))),
    ...remediesOf(element).flatMap(({ message }) => labelled(INDENT, 'remedy', message)),
  ];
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
      ...element.findings.filter(isOpen).flatMap(findingLines),
    ]),
    ...(leads.length > 0
      ? labelled(INDENT, 'leads', `Tests worth looking up: ${leads.map(({ id }) => id).join(', ')}.`)
      : []),
  ];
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
  const lines = [...concerned].flatMap(([text, ids]) => {
    const named =
      ids.slice(0, MOST_NAMED).join(', ') +
      (ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : '');
    return paragraph(`${INDENT}- `, named ? `${named}: ${text}` : text);
  });
  return lines.length > 0 ? ['', styled('bold', 'Warnings'), ...lines] : [];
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

function verdict(result: Evaluation): string[] {
  const counts = STATUSES.map(
    (status) => [status, result.elements.filter((e) => e.status === status).length] as const,
  )
    .filter(([, count]) => count > 0)
    .map(([status, count]) => `${count} ${status}`);
  return [
    '',
    `Project: ${statusText(result.status)}${counts.length > 0 ? ` (elements: ${counts.join(', ')})` : ''}`,
    ...(restsOnUnconfirmed(result)
      ? [
          'Some provisions or values used are unconfirmed against the printed standards; --explain marks them.',
        ]
      : []),
  ];
}

/** An evaluation at a glance: a row for each element, then what is missing or failing. */
export function summaryLines(result: Evaluation): string[] {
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
    ...warningLines(result),
    ...verdict(result),
  ];
}
