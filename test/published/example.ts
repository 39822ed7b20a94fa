import { type ElementInput, evaluate } from '@charline/evaluation';
import type { Reference, Route, Step } from '@charline/result';

/** A printed number beside ours. */
export interface Figure {
  readonly label: string;
  readonly published: number;
  readonly ours: number;
  /** The difference that is accepted. */
  readonly tolerance: number;
}

export interface Example {
  readonly title: string;
  readonly figures: () => Promise<Figure[]> | Figure[];
  /** The page gives only the worst of its many figures. */
  readonly summarized?: boolean;
}

export interface Publication {
  readonly title: string;
  /** How its examples were entered, and why a figure differs. */
  readonly notes: string;
  readonly examples: readonly Example[];
}

/** Unless told otherwise, a figure is held to 0.5%, or to the rounding of its last decimal. */
export function figure(
  label: string,
  published: number,
  ours: number | null | undefined,
  tolerance?: number,
): Figure {
  const decimals = String(published).split('.')[1]?.length ?? 0;
  return {
    label,
    published,
    ours: ours ?? NaN,
    tolerance: tolerance ?? Math.max(0.005 * published, decimals > 0 ? 0.5 / 10 ** decimals : 0),
  };
}

export const THREE_SIDES = ['bottom', 'left', 'right'];
export const HALF_LAP = { type: 'half-lap', gap: '1/16 in', sealed: true };

const reader = <Part extends Pick<Route | Reference, 'steps'>>(part: Part | undefined) => ({
  ...part,
  /** The result of the last step with this symbol. */
  step: (symbol: string) =>
    part?.steps?.findLast((step: Step) => step.symbol === symbol)?.result.value ?? NaN,
});

/** Evaluates one element as a project file would give it, and reads its routes and reference methods. */
export async function explained(fields: Omit<ElementInput, 'id'>, tests: object[] = []) {
  const project = { charline: 1, elements: [{ id: 'example', ...fields }], tests };
  const [element] = (await evaluate(project as Parameters<typeof evaluate>[0], { explain: true })).elements;
  return {
    reference: (id: string) => reader(element?.references?.find((found) => found.id === id)),
    route(id: string) {
      const route = element?.routes.find((found) => found.id === id);
      function check(name: string) {
        const found = route?.checks.find((candidate) => candidate.id === name);
        const [demand, ratio, normalRatio] = [
          found?.demand?.value ?? NaN,
          found?.ratio ?? NaN,
          found?.normalRatio ?? NaN,
        ];
        return {
          demand,
          ratio,
          normalRatio,
          capacity: found?.capacity?.value ?? NaN,
          normalCapacity: demand / normalRatio,
        };
      }
      return { ...reader(route), check };
    },
  };
}
