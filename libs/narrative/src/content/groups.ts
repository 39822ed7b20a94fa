import type { Element } from '@charline/project';
import {
  type Check,
  type ElementResult,
  governingCheck,
  governingRoute,
  type Route,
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
}

/** More sections than this, and like designs share one. */
const MOST_SECTIONS = 16;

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

/** A section for each design if they are few; otherwise for each cross-section, or failing that each material. */
export function familiesOf(designs: readonly Design[]): Family[] {
  let groups = groupedBy(designs, likeness([]));
  for (const ignored of [DEMAND_FIELDS, [...DEMAND_FIELDS, ...SIZE_FIELDS]])
    if (groups.length > MOST_SECTIONS) groups = groupedBy(designs, likeness(ignored));
  return groups.map((group, index) => ({
    anchor: `element-${index + 1}`,
    ids: idsOf(group),
    designs: group,
    lead: group.reduce((worst, design) => (stress(design) > stress(worst) ? design : worst)),
  }));
}
