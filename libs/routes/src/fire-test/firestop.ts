// The firestop systems that a wall or floor cites, beside its own construction. IBC 714.
import {
  protectionPhrase,
  bestStandard,
  type TestIndex,
  thicknessOf,
  toppingPhrase,
} from '@charline/assemblies';
import { quoted } from '@charline/input';
import { actualDimensions } from '@charline/knowledge';
import type { Element, Test } from '@charline/project';
import { type Code, requireOf } from '@charline/requirements';
import { type Finding, showSize, type UnitSystem } from '@charline/result';
import { stage } from '@charline/rules';
import { z } from 'zod';
import { notesOfType, pointsOf, statusOf } from '../checklist';
import type { RouteContext } from '../route';
import { compareProtection, compareTopping } from './coverings';
import { bySize, compared, type Likeness, SAME, ungiven, unstated } from './likeness';
import { questionsOf } from './questions';

const POINTS = [
  'kind',
  'product',
  'thickness',
  'protection',
  'topping',
  'standard',
  'evidence',
  'reviewed',
] as const;
type PointId = (typeof POINTS)[number];

const rules = stage('firestop', z.strictObject({ item: z.enum(POINTS) }));

const CITATION = 'IBC 714.4.1.2, 714.5.1.2';

type Setting = Pick<RouteContext, 'code' | 'tests'>;

const recordOf = (id: string, { own, catalogue }: TestIndex): Test | undefined =>
  own.get(id) ?? catalogue.get(id);

/** The element with the lowest F and T ratings among those that it states and those of the systems that it cites. */
function withFirestopRatings(element: Element, tests: TestIndex): Element {
  const { firestop } = element;
  if (!firestop?.systems?.length) return element;
  const records = firestop.systems.map((id) => recordOf(id, tests));
  const lowest = (rating: 'fRating' | 'tRating') => {
    const times = records.map((record) => record?.[rating] ?? firestop[rating]);
    return times.every((time) => time !== undefined)
      ? Math.min(...times, firestop[rating] ?? Infinity)
      : undefined;
  };
  return { ...element, firestop: { ...firestop, fRating: lowest('fRating'), tRating: lowest('tRating') } };
}

const likenessesOf = (test: Test, element: Element): Record<PointId, Likeness> => ({
  kind: compared<string>('penetrates', test.penetrates, element.kind),
  product: compared('product', test.product, element.product),
  thickness: compared('thickness', thicknessOf(test), actualDimensions(element).depth, bySize),
  protection: compareProtection(test, element),
  topping: compareTopping(test, element),
  standard: unstated('standard'),
  evidence: unstated('evidence'),
  reviewed: ungiven('firestop.reviewed'),
});

/** What the record has, for a point that is not met. */
function onRecord(test: Test, units: UnitSystem): Partial<Record<PointId, string>> {
  const thickness = thicknessOf(test);
  return {
    kind: test.kind === 'penetration' ? test.penetrates : `a test of a ${test.kind}`,
    product: test.product,
    thickness: thickness === undefined ? undefined : showSize(thickness, units),
    protection: protectionPhrase(test.protection, units),
    topping: toppingPhrase(test.topping, units),
    standard: test.standard,
  };
}

/** An element gives its thickness by the field that suits its product. */
const askedAs = (field: string, { product }: Element): string =>
  field !== 'thickness' ? field : product === 'clt' ? 'layup' : 'depth';

async function judged(test: Test, element: Element, code: Code): Promise<Partial<Finding>> {
  const likenesses = likenessesOf(test, element);
  const outcome = await rules.decide(
    {
      kind: element.kind,
      isFirestop: test.kind === 'penetration',
      ...Object.fromEntries(POINTS.map((id) => [`${id}Match`, likenesses[id].match])),
      standard: test.standard && bestStandard(test.standard, ['ASTM E814', 'UL 1479', 'ULC S115']),
      evidence: test.evidence ?? 'not-stated',
      reviewed: element.firestop?.reviewed ?? false,
    },
    code.edition,
  );
  const [points, approvals] = [pointsOf(outcome, POINTS), notesOfType(outcome, 'approval')];
  const status = statusOf(points, approvals);
  if (status === 'not-satisfied') {
    const has = onRecord(test, code.units);
    const failed = points.filter(({ state }) => state === 'not-met');
    const causes = failed.map(({ id, note }) => `${note.message}${has[id] ? ` On record: ${has[id]}.` : ''}`);
    return { status, message: `System ${test.id} does not cover this ${element.kind}. ${causes.join(' ')}` };
  }
  const open = points
    .map(({ id, state }) => (state === 'unknown' ? likenesses[id] : SAME))
    .map((lacks) => ({ ...lacks, ungiven: lacks.ungiven.map((field) => askedAs(field, element)) }));
  const verdict = status === 'undetermined' ? 'cannot yet be shown to cover' : 'is for the construction of';
  return {
    status,
    message: [
      `System ${test.id} ${verdict} this ${element.kind}.`,
      ...approvals.map(({ message }) => message),
    ].join(' '),
    unconfirmed: points.some(({ note }) => note.unconfirmed) || undefined,
    missing: questionsOf(open, test),
    conditions: [
      `Install system ${test.id} as its listing or report describes, for the penetrants, openings and annular spaces that it covers.`,
      ...(test.limitations ?? []).map((limitation) => `System ${test.id} is limited: ${limitation}`),
    ].map((message) => ({ message, citation: CITATION })),
  };
}

const notFound = (id: string): Partial<Finding> => ({
  missing: [
    {
      field: 'firestop.systems',
      question: `Which firestop is ${quoted(id)}? Add it under tests, import it, or correct the id.`,
    },
  ],
});

async function systemFinding(id: string, element: Element, { code, tests }: Setting): Promise<Finding> {
  const test = recordOf(id, tests);
  return {
    id: `firestop:${id}`,
    title: `Firestop ${id}`,
    status: 'undetermined',
    message: `There is no record of system ${id}.`,
    citation: CITATION,
    figures: [],
    missing: [],
    conditions: [],
    assumptions: [],
    ...(test ? await judged(test, element, code) : notFound(id)),
  };
}

/**
 * What the code asks of an element, with the firestop systems that it cites: their F and T ratings go to the finding
 * on penetrations, and the construction of each to a finding of its own.
 */
export async function requireWithFirestops(element: Element, setting: Setting): ReturnType<typeof requireOf> {
  const demands = await requireOf(withFirestopRatings(element, setting.tests), setting.code);
  const penetrable = demands.required.minutes !== 0 && (element.kind === 'wall' || element.kind === 'floor');
  const findings = [...demands.findings];
  for (const id of new Set(penetrable ? element.firestop?.systems : []))
    findings.push(await systemFinding(id, element, setting));
  return { ...demands, findings };
}
