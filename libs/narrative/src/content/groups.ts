import { refusal } from '@charline/input';
import type { Attachment, Element } from '@charline/project';
import {
  type Check,
  type ElementResult,
  governingCheck,
  governingRoute,
  passes,
  type Route,
  showNumber,
  withinLimit,
} from '@charline/result';

/** One or more elements that differ only in id and name. The first stands for them all. */
export interface Design {
  readonly ids: readonly string[];
  readonly names: readonly (string | undefined)[];
  readonly element: Element;
  readonly result: ElementResult;
  readonly route?: Route;
}

/** The designs that one section describes, through the one that is most highly stressed. */
export interface Family {
  readonly anchor: string;
  readonly ids: readonly string[];
  readonly designs: readonly Design[];
  readonly lead: Design;
  /** Its designs have only their kind, product, route and status in common. */
  readonly mixed: boolean;
  /** Whether the lead's figures and steps are printed. */
  readonly worked: boolean;
}

/** More sections than this, and like designs share one. */
const MOST_SECTIONS = 16;
/** A worked element takes three or four pages. */
const MOST_WORKED = 20;
/** Room for a pass and a failure of each kind. */
const MOST_WORKED_OF_MIXED = 14;
const MOST_WORKED_ON_REQUEST = 2_000;

// prettier-ignore
const DEMAND_FIELDS = [
  'spans', 'cantilevers', 'height', 'weakAxisHeight', 'loads', 'pointLoads', 'lateralLoad', 'forces', 'bracing',
  'bottomBracing', 'seat', 'carries',
];
const SIZE_FIELDS = ['width', 'depth', 'size', 'layup'];

export function groupedBy<T>(entries: readonly T[], keyOf: (entry: T) => unknown): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const entry of entries) {
    const key = JSON.stringify(keyOf(entry));
    const group = groups.get(key);
    if (group) group.push(entry);
    else groups.set(key, [entry]);
  }
  return [...groups.values()];
}

export const idsOf = (designs: readonly Design[]): string[] => designs.flatMap(({ ids }) => ids);

/** The departures that an element's route and findings are put under. */
export const departuresOn = (result: ElementResult): string[] =>
  [governingRoute(result), ...result.findings].flatMap((judged) => judged?.departure ?? []);

/** What two elements must share to be described together, apart from the `ignored` fields. */
const likeness =
  (ignored: readonly string[]) =>
  ({ element, result }: Pick<Design, 'element' | 'result'>) => [
    Object.entries(element).filter(
      ([field, value]) => value !== undefined && !['id', 'name', 'input', 'ifc', ...ignored].includes(field),
    ),
    result.status,
    result.governing,
    governingRoute(result)?.status,
    departuresOn(result),
    result.required,
    result.findings.map(({ id, status }) => [id, status]),
  ];

export function designsOf(elements: readonly Element[], results: readonly ElementResult[]): Design[] {
  const byId = new Map(elements.map((element) => [element.id, element]));
  const pairs = results.map((result) => {
    const element = byId.get(result.id);
    if (!element)
      throw new Error(`The evaluation is not of this project, which has no element ${result.id}.`);
    return { element, result };
  });
  return groupedBy(pairs, likeness([])).map((twins) => ({
    ...twins[0],
    ids: twins.map(({ element }) => element.id),
    names: [...new Set(twins.map(({ element }) => element.name))],
    route: governingRoute(twins[0].result),
  }));
}

/** The worst check of strength. Like panels all have the same char at their joints, which does not tell them apart. */
export function leadingCheck({ route }: Design): Check | undefined {
  const checks = route?.checks ?? [];
  const strength = checks.filter(({ id, ratio }) => id !== 'joint' || !withinLimit(ratio));
  return governingCheck(strength.length > 0 ? strength : checks);
}

function stress(design: Design): number {
  const check = leadingCheck(design);
  return check ? (check.ratio ?? Infinity) : 0;
}

const kinship = ({ element, result, route }: Design) => [
  element.kind,
  element.product,
  result.status,
  route?.id,
  route?.status,
  departuresOn(result).length > 0,
];

const mostStressed = (designs: readonly Design[]): Design =>
  designs.reduce((worst, design) => (stress(design) > stress(worst) ? design : worst));

/**
 * The calculations to print. The highest ratio of each kind comes first, among the passes and among the rest; then
 * a pass of each product by each route; then the others, passes first.
 */
function governing(leads: readonly Design[]): Set<Design> {
  const passing = ({ result }: Design) => passes(result.status);
  const calculated = leads
    .filter(({ route }) => route?.checks.length && !route.test && route.status !== 'undetermined')
    .sort((one, other) => Number(passing(other)) - Number(passing(one)) || stress(other) - stress(one) || 0);
  const firstOfEach = (keyOf: (design: Design) => unknown) =>
    groupedBy(calculated, keyOf).map(([first]) => first);
  const ofEachKind = firstOfEach((design) => [design.element.kind, passing(design)]);
  const ofEachMethod = firstOfEach(({ element, route }) => [element.kind, element.product, route?.id]);
  const inOrder = new Set([...ofEachKind, ...ofEachMethod.filter(passing), ...calculated]);
  return new Set([...inOrder].slice(0, MOST_WORKED_OF_MIXED));
}

/** Groups of like designs, as close as keeps them few: by cross-section, or failing that by material. */
function closeGroups(designs: readonly Design[]): Design[][] {
  let groups = designs.map((design) => [design]);
  for (const ignored of [DEMAND_FIELDS, [...DEMAND_FIELDS, ...SIZE_FIELDS]])
    if (groups.length > MOST_SECTIONS) groups = groupedBy(designs, likeness(ignored));
  return groups;
}

/** A section for each design if they are few, or if all the working is asked for; otherwise for each group. */
export function familiesOf(designs: readonly Design[], allWorking = false): Family[] {
  if (allWorking && designs.length > MOST_WORKED_ON_REQUEST)
    throw refusal(
      `All the working can be printed for at most ${showNumber(MOST_WORKED_ON_REQUEST)} distinct elements, and there are ${showNumber(designs.length)}. Divide the project, or ask for memos on single elements.`,
      { path: ['allWorking'] },
    );
  const close = allWorking ? designs.map((design) => [design]) : closeGroups(designs);
  const condensed = !allWorking && close.length > MOST_WORKED;
  const groups = condensed ? groupedBy(designs, kinship) : close;
  const worked = condensed && governing(groups.map(mostStressed));
  return groups.map((group, index) => {
    const lead = mostStressed(group);
    return {
      anchor: `element-${index + 1}`,
      ids: idsOf(group),
      designs: group,
      lead,
      mixed: condensed && groupedBy(group, likeness([...DEMAND_FIELDS, ...SIZE_FIELDS])).length > 1,
      worked: !worked || worked.has(lead),
    };
  });
}

/** Those of the elements that rely on an attachment: by their route's test, or because it names them. */
export const relianceOn = ({ test, elements = [] }: Attachment, designs: readonly Design[]): string[] =>
  designs.flatMap(({ ids, route }) =>
    test !== undefined && route?.test?.id === test ? ids : ids.filter((id) => elements.includes(id)),
  );
