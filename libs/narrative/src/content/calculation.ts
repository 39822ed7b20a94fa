import {
  capitalized,
  type Check,
  governingCheck,
  strengthCheck,
  type Route,
  showNumber,
  type Step,
  withinLimit,
} from '@charline/result';
import { paragraph, prose, see, table, type Words } from '../compose';
import type { Block, Span, WorkedStep } from '../document';
import { typesetGivens, typesetStep } from '../equations/typeset';
import { drawCapacity, type Drawing, drawSection } from '../figures';
import { quantityText } from '../units';
import type { Design, Family } from './groups';
import { outlastsMethod } from './verdict';
import { citation, duration, lowered, minutesText, ratioText } from './wording';

const CHECK_NAMES: Readonly<Record<string, string>> = {
  combined: 'combined bending and axial load',
  cover: 'protection by the cover',
  joint: 'char at the joint',
};

export const checkName = ({ id }: Check): string => CHECK_NAMES[id] ?? id.replaceAll('-', ' ');

const outcome = ({ ratio }: Check): Span =>
  withinLimit(ratio) ? { text: 'Passes', style: 'satisfied' } : { text: 'Fails', style: 'not-satisfied' };

/** A calculation of more steps than this goes to the appendix. */
const MOST_STEPS_IN_PLACE = 6;

export const isLong = (route?: Route): boolean => (route?.steps?.length ?? 0) > MOST_STEPS_IN_PLACE;

/** Where the steps of the family with this anchor are printed. */
export const stepsAnchor = (anchor: string): string => `${anchor}-steps`;

/** Runs of neighbors, each as long as `joins` lets it grow. */
function runsOf(
  steps: readonly Step[],
  joins: (run: readonly Step[], next: Step) => boolean,
): [Step, ...Step[]][] {
  const runs: [Step, ...Step[]][] = [];
  for (const step of steps) {
    const run = runs.at(-1);
    if (run && joins(run, step)) run.push(step);
    else runs.push([step]);
  }
  return runs;
}

const GIVENS_IN_A_ROW = 3;

/** In a memo, given values share a row whatever their sources. */
const sharesMemoRow = (row: readonly Step[], next: Step): boolean =>
  row.length < GIVENS_IN_A_ROW && [...row, next].every(({ equation }) => equation === undefined);

/** Given values from one source share a row. */
const sharesRow = (row: readonly Step[], next: Step): boolean =>
  sharesMemoRow(row, next) && row.every(({ citation }) => citation === next.citation);

const rowOf = ([first, ...others]: [Step, ...Step[]]): WorkedStep => ({
  label: [...new Set([first, ...others].map(({ label }) => label))]
    .map((label, index) => (index > 0 ? lowered(label) : label))
    .join('; '),
  citation: [...new Set([first, ...others].flatMap(({ citation }) => citation || []))].join('; '),
  sides: others.length > 0 ? [typesetGivens([first, ...others])] : typesetStep(first),
});

export function workedSteps(steps: readonly Step[] = [], joins = sharesRow): Block[] {
  const groups = runsOf(steps, ([first], next) => first?.group === next.group).map((group) => ({
    title: capitalized(group[0].group),
    steps: runsOf(group, joins).map(rowOf),
  }));
  return groups.length > 0 ? [{ type: 'calculation', groups }] : [];
}

const byResult = (step: Step): Step => ({ ...step, equation: undefined });

/** A sum over the plies has more inputs than this, and fills a good part of a page. */
const MOST_INPUTS_IN_MEMO = 7;

/** More equations than this would take a memo past three pages. */
const MOST_EQUATIONS_IN_MEMO = 12;

/** The groups of steps that a memo gives by their results, in this order, until it fits. The governing check of strength stays whole. */
const ABRIDGED_FIRST = ['residual section', 'loads', 'design values', 'joint', 'bending', 'combined'];

function fitted(steps: readonly Step[], groups: readonly string[]): readonly Step[] {
  const [group, ...others] = groups;
  if (!group || steps.filter(({ equation }) => equation).length <= MOST_EQUATIONS_IN_MEMO) return steps;
  return fitted(
    steps.map((step) => (step.group.toLowerCase() === group ? byResult(step) : step)),
    others,
  );
}

/** A memo's steps: long sums by their results alone, and no quotient that the table of checks gives already. */
export function abridgedSteps({ steps = [], checks }: Route): Block[] {
  const isSum = ({ inputs }: Step) => inputs.length > MOST_INPUTS_IN_MEMO;
  const restatesCheck = ({ inputs, equation, result }: Step) =>
    inputs.length === 2 && equation?.includes('/') && checks.some(({ ratio }) => ratio === result.value);
  const governs = strengthCheck(checks)?.id;
  const kept = steps.filter((step) => !restatesCheck(step));
  const printed = fitted(
    kept.map((step) => (isSum(step) ? byResult(step) : step)),
    ABRIDGED_FIRST.filter((group) => group !== governs),
  );
  const abridged = printed.some((step, index) => step.equation !== kept[index]?.equation);
  return [
    ...workedSteps(printed, sharesMemoRow),
    ...paragraph(abridged && 'Some steps are given by their results; the full narrative writes them out.'),
  ];
}

export const checksTable = (route: Route, caption: string, anchor: string): Block[] =>
  table(
    { caption, anchor },
    [
      { title: 'Check', width: 17 },
      { title: 'Demand', width: 16, numeric: true },
      { title: route.test ? 'Covered by test' : 'Capacity', width: 16, numeric: true },
      { title: 'Ratio', width: 10, numeric: true },
      { title: 'Result', width: 9 },
      { title: 'Reference', width: 24 },
    ],
    strengthChecks(route).map((check) => [
      capitalized(checkName(check)),
      check.demand && quantityText(check.demand),
      check.capacity && quantityText(check.capacity),
      ratioText(check.ratio),
      outcome(check),
      citation(check.citation),
    ]),
  );

/** The time that the protection and a wrap keep the fire from the timber; empty where there is none. */
function credited({ protectionMinutes = 0, wrapMinutes, section }: Route): string {
  const minutes = (time: number) => `${showNumber(time)}\u00a0minutes`;
  const board = `The protection${section?.faces ? ' of the weakest face' : ''} is credited with ${minutes(protectionMinutes)}`;
  if (wrapMinutes === undefined) return protectionMinutes > 0 ? board : '';
  return protectionMinutes > 0
    ? `${board}, and the wood wrap with ${minutes(wrapMinutes)}`
    : `The wood wrap is credited with ${minutes(wrapMinutes)}`;
}

function unlikeFaces({ section }: Route): string {
  if (!section?.faces) return '';
  if (section.form !== 'member') return ' The fire is on both faces at once.';
  const losses = section.faces.map(
    ({ face, effectiveCharDepth }) => `${face} ${quantityText(effectiveCharDepth)}`,
  );
  return ` Each face loses what its own protection allows: ${losses.join(', ')}.`;
}

function charring(route: Route): Words {
  const { timberMinutes, charDepth, effectiveCharDepth } = route;
  if (timberMinutes === undefined) return undefined;
  const credit = credited(route);
  if (timberMinutes === 0)
    return credit && `${credit}, so the timber does not char within the required time.`;
  if (!charDepth || !effectiveCharDepth) return credit && `${credit}.`;
  const period = credit
    ? `${credit}. In the ${showNumber(timberMinutes)}\u00a0minutes that follow,`
    : `In ${duration(timberMinutes)}`;
  return `${period} the timber chars to a depth of ${quantityText(charDepth)}; with the heat-affected zone behind the char, ${quantityText(effectiveCharDepth)} is taken to have no strength.${unlikeFaces(route)}`;
}

function remains({ section }: Route): string | undefined {
  if (!section || section.effectiveCharDepth.value <= 0) return undefined;
  const { form, residualWidth, residualDepth } = section;
  if (residualWidth.value <= 0 || residualDepth.value <= 0) return 'Nothing is left of the section';
  if (form === 'laminations' && !section.outline && residualWidth.value < section.width.value)
    return `Each piece also chars from its sides, which leaves it ${quantityText(residualWidth)} wide and ${quantityText(residualDepth)} deep`;
  if (section.outline)
    return `The char runs deeper along the joints, and each piece is left at most ${quantityText(residualDepth)} deep`;
  return form === 'member'
    ? `The section that remains is ${quantityText(residualWidth)} wide and ${quantityText(residualDepth)} deep`
    : `A thickness of ${quantityText(residualDepth)} remains`;
}

/** The additive method's one check is of time, which its steps give already. */
const strengthChecks = ({ checks }: Route): Check[] => checks.filter(({ id }) => id !== 'time');

function governing(route: Route, anchor: string): Words {
  const check = governingCheck(strengthChecks(route));
  if (!check) return undefined;
  const name = capitalized(checkName(check));
  if (check.ratio === null) return prose`There is no capacity left for ${checkName(check)} (${see(anchor)}).`;
  if (route.status === 'undetermined')
    return prose`${see(anchor)} holds only the checks that could be made from the information given.`;
  const verdict = withinLimit(check.ratio) ? 'governs' : 'fails';
  const measure = check.capacity ? 'a ratio of demand to capacity' : 'an interaction ratio';
  return prose`${name} ${verdict}, with ${measure} of ${ratioText(check.ratio)} (${see(anchor)}).`;
}

function endurance(design: Design): string | undefined {
  const { route } = design;
  if (route?.enduranceMinutes === undefined || route.status === 'undetermined') return undefined;
  // The additive method's own sentence gives the time, with its sum.
  if (route.id === 'component-additive') return undefined;
  const time = minutesText(route.enduranceMinutes).replace('min', 'minutes');
  return outlastsMethod(design)
    ? `Every check still passes at ${time}, where the method ends`
    : `The calculated fire resistance is ${time}`;
}

const figure = (drawing: Drawing | undefined, anchor: string, caption: string): Block[] =>
  drawing ? [{ type: 'figure', drawing, anchor, caption }] : [];

/** What a calculation found, with its drawings and its table of checks. A memo has no room for the curve; where the working is left out, so are the drawings. */
export function calculationAccount(
  { lead: design, anchor, worked }: Family,
  route: Route,
  memo: boolean,
): Block[] {
  const { id } = design.element;
  const { minutes, leastMinutes } = design.result.required;
  const requiredMinutes = minutes ?? leastMinutes;
  const [sectionAnchor, checksAnchor, curveAnchor] = [
    `${anchor}-section`,
    `${anchor}-checks`,
    `${anchor}-curve`,
  ];
  const { section, curve = [] } = route;
  const drawn = worked && section ? drawSection(section) : undefined;
  const plot =
    memo || !worked || route.status === 'undetermined'
      ? undefined
      : drawCapacity(curve, { ...route, requiredMinutes });
  const shown = (statement: string | undefined, where: string | undefined) =>
    statement && [statement, where && prose` (${see(where)})`, '.'];
  return [
    ...paragraph(
      charring(route),
      shown(remains(route), drawn && sectionAnchor),
      governing(route, checksAnchor),
      shown(endurance(design), plot && curveAnchor),
      isLong(route) && worked && !memo && prose`${see(stepsAnchor(anchor))} gives every step.`,
    ),
    ...figure(
      drawn,
      sectionAnchor,
      `Section of ${id} after ${duration(section?.minutes ?? 0)} of fire exposure, to scale.`,
    ),
    ...checksTable(
      route,
      `Checks of ${id} at ${duration(section?.minutes ?? requiredMinutes)}.`,
      checksAnchor,
    ),
    ...figure(plot, curveAnchor, `Capacity and demand of ${id} during the fire.`),
  ];
}
