import { type Element, fieldLister, LIMITS, Memory, nearest, quoted } from '@charline/project';
import type { Finding, Requirement } from '@charline/result';
import { type Bounds, exactly, highest, unbounded } from './bounds';
import { type Code, memory, perCode } from './code';
import { type Judged, judgeElement } from './element';
import { USE_FIELDS, useFacts } from './facts';
import { hasSize, heavyTimberSize } from './heavy-timber';
import { ratingsOf } from './ratings';
import { nonbearingLoad } from './wall-load';

export interface Demands {
  readonly required: Requirement;
  readonly findings: readonly Finding[];
}

const NOTHING = exactly(0);

const sizeOf = (element: Element, code: Code) => code.project.building && heavyTimberSize(element, code);

const factsOf = (element: Element, size: Finding | undefined, code: Code) => ({
  ...useFacts(element, code),
  heavyTimberSize: size && hasSize(size),
});

const elementsById = perCode(({ project }) => new Map(project.elements.map((entry) => [entry.id, entry])));

const supports = perCode(() => new Memory<Promise<Bounds>>(LIMITS.elements));

/** What one element of the project asks of its supports, on its own account. */
const supportFor = (id: string, code: Code): Promise<Bounds> =>
  supports(code).recall([id], async () => {
    const element = elementsById(code).get(id);
    if (element) {
      const facts = factsOf(element, await sizeOf(element, code), code);
      const { support } = await ratingsOf(element, facts, NOTHING, code);
      const missing = support.missing.map((entry) => ({
        ...entry,
        question: `For ${id}: ${entry.question}`,
      }));
      return { ...support, missing, provisions: [] };
    }
    const guess = nearest(id, elementsById(code).keys());
    const question = `No element has the id ${quoted(id)}. Which does it carry${guess ? `: ${guess}` : ''}?`;
    return unbounded([{ field: 'carries', question }]);
  });

/** The highest rating asked by what an element carries, and by what those carry in turn. */
async function carriedBy(element: Element, code: Code): Promise<Bounds> {
  const ids = new Set(element.carries);
  for (const id of ids) for (const above of elementsById(code).get(id)?.carries ?? []) ids.add(above);
  ids.delete(element.id);
  return highest(await Promise.all([...ids].map((id) => supportFor(id, code))));
}

const useOf = fieldLister(USE_FIELDS);
const judgements = memory<Promise<Judged>>();

/** What the code asks of an element. Elements that differ only in size or load share one answer. */
export async function requireOf(element: Element, code: Code): Promise<Demands> {
  const size = await sizeOf(element, code);
  const carried = element.carries ? await carriedBy(element, code) : NOTHING;
  const nonbearingPlf = nonbearingLoad(element);
  const key = useOf(element);
  key.push(size?.status, size?.missing, element.carries && carried, nonbearingPlf);
  const { required, findings, needsSize } = await judgements(code, key, async () => {
    const facts = { ...factsOf(element, size, code), nonbearingPlf };
    return judgeElement(element, facts, await ratingsOf(element, facts, carried, code), size, code);
  });
  return { required, findings: size && needsSize ? findings.toSpliced(1, 0, size) : findings };
}
