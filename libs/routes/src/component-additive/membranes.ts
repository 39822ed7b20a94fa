import { componentTable, countsAs, meetsThickness } from '@charline/knowledge';
import type { Layer } from '@charline/project';

/** One row of Table 722.6.2(1), and the layer or pair of layers that earns it. */
export interface Membrane {
  readonly layers: readonly Layer[];
  readonly minutes: number;
}

/** The best row for these layers taken together. A better or thicker board earns no less. */
function rowMinutes(layers: readonly Layer[]): number {
  const thickestFirst = layers.toSorted((one, other) => other.thickness - one.thickness);
  const rows = componentTable().membranes.filter(
    ({ material, inches }) =>
      inches.length === layers.length &&
      thickestFirst.every(
        (layer, index) =>
          countsAs(layer.material, material) && meetsThickness(layer.thickness, inches[index] ?? Infinity),
      ),
  );
  return Math.max(0, ...rows.map((row) => row.minutes));
}

export const totalMinutes = (membranes: readonly Membrane[]): number =>
  membranes.reduce((sum, { minutes }) => sum + minutes, 0);

/** The layers of one face as rows of the table, with neighbours paired where the table gives a pair more. */
export function membranesOf(layers: readonly Layer[]): Membrane[] {
  let [shorter, best]: [Membrane[], Membrane[]] = [[], []];
  layers.forEach((layer, index) => {
    const pair = layers.slice(Math.max(0, index - 1), index + 1);
    const alone = [...best, { layers: [layer], minutes: rowMinutes([layer]) }];
    const paired = [...shorter, { layers: pair, minutes: rowMinutes(pair) }];
    [shorter, best] = [best, totalMinutes(paired) > totalMinutes(alone) ? paired : alone];
  });
  return best;
}
