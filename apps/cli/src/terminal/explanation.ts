import {
  cited,
  type ElementResult,
  type Evaluation,
  type Finding,
  type Note,
  question,
  type Reference,
  requiredText,
  type Route,
  show,
  showRatio,
  type Step,
} from '@charline/result';
import { paragraph, printable, statusText, styled } from './layout';
import { checkText, labelled } from './phrases';

const [OUTER, INNER] = ['  ', '    '];

function notes(indent: string, label: string, list: readonly Note[]): string[] {
  return list.flatMap((note) => {
    const facts = note.facts?.map(({ name, value }) => `${name} = ${value}`).join(', ');
    const rule = note.rule
      ? paragraph(`${indent}${' '.repeat(10)}`, `rule ${note.rule}${facts ? `, on ${facts}` : ''}`)
      : [];
    return [...labelled(indent, label, cited(note)), ...rule.map((line) => styled('dim', line))];
  });
}

const stepLines = (steps: readonly Step[] = []): string[] =>
  steps.flatMap((step, index) => [
    ...(step.group === steps[index - 1]?.group ? [] : [`${INNER}${styled('underline', step.group)}`]),
    ...paragraph(`${INNER}  `, cited({ ...step, message: step.label })),
    ...paragraph(
      `${INNER}    ${step.symbol} = `,
      [step.equation, step.substituted, show(step.result)].filter(Boolean).join(' = '),
    ),
  ]);

const findingLines = (finding: Finding): string[] => [
  `${OUTER}${printable(finding.title)}: ${statusText(finding.status)}`,
  ...notes(INNER, 'finding', [finding]),
  ...finding.figures.flatMap(({ label, quantity }) =>
    labelled(INNER, 'figure', `${label}: ${show(quantity)}`),
  ),
  ...finding.missing.flatMap((entry) => labelled(INNER, 'missing', question(entry))),
  ...notes(INNER, 'specify', finding.conditions),
  ...notes(INNER, 'assumed', finding.assumptions),
];

const routeLines = (route: Route): string[] => [
  `${OUTER}Route ${printable(route.id)}, ${printable(route.title)}: ${statusText(route.status)}`,
  ...notes(INNER, 'reason', route.reasons),
  ...(route.checklist ?? []).flatMap(({ state, title, tested, proposed }) =>
    labelled(
      INNER,
      state,
      `${title}. ${route.prescriptiveItem ? 'Listed' : 'Tested'}: ${tested}. Proposed: ${proposed}.`,
    ),
  ),
  ...stepLines(route.steps),
  ...route.checks.flatMap((check) => {
    const normal =
      typeof check.normalRatio === 'number' ? `; ${showRatio(check.normalRatio)} at normal temperature` : '';
    return labelled(INNER, 'check', cited({ message: checkText(check) + normal, citation: check.citation }));
  }),
  ...(route.enduranceMinutes === undefined
    ? []
    : labelled(INNER, 'lasts', `${Math.floor(route.enduranceMinutes)} min`)),
  ...(route.allowableLoad ? labelled(INNER, 'covers', `a total load of ${show(route.allowableLoad)}`) : []),
  ...route.missing.flatMap((entry) => labelled(INNER, 'missing', question(entry))),
  ...notes(INNER, 'approval', route.approvals),
  ...notes(INNER, 'specify', route.conditions),
  ...notes(INNER, 'assumed', route.assumptions),
  ...notes(INNER, 'warning', route.warnings),
  ...notes(INNER, 'remedy', route.remedies),
];

const referenceLines = ({ id, title, enduranceMinutes, notes: own, steps }: Reference): string[] => [
  `${OUTER}For reference only, ${id}, ${title}: ${enduranceMinutes === null ? 'no result' : `${Math.floor(enduranceMinutes)} min`}`,
  ...stepLines(steps),
  ...notes(INNER, 'note', own),
];

const elementLines = (element: ElementResult): string[] => [
  `${styled('bold', printable(element.id))}  ${printable(element.description)}: ${statusText(element.status)}`,
  `${OUTER}Required: ${requiredText(element.required)}; criteria: ${element.required.criteria.join(', ') || 'none'}`,
  ...notes(INNER, 'reason', element.required.reasons),
  ...notes(INNER, 'assumed', element.required.assumptions),
  ...element.findings.flatMap(findingLines),
  ...element.routes.flatMap(routeLines),
  ...(element.comparison ? paragraph(OUTER, element.comparison) : []),
  ...element.leads.flatMap(({ id, message, lookUp }) =>
    labelled(OUTER, 'lead', `${id}: ${message} Look up: ${lookUp.join('; ')}.`),
  ),
  ...(element.references ?? []).flatMap(referenceLines),
  '',
];

/** Every rule and calculation step of an evaluation. */
export const explanationLines = (result: Evaluation): string[] => [
  ...([result.findings, result.amendments, result.conditions, result.inspections].some(
    ({ length }) => length > 0,
  )
    ? [
        styled('bold', 'Building'),
        ...result.findings.flatMap(findingLines),
        ...notes(OUTER, 'amended', result.amendments),
        ...notes(OUTER, 'specify', result.conditions),
        ...notes(OUTER, 'inspect', result.inspections),
        '',
      ]
    : []),
  ...result.elements.flatMap(elementLines),
];
