import { formula, formulaOver } from './formula';

// Section properties by the shear analogy of ANSI/APA PRG 320 Appendix X3, for a unit width of panel.

/** One ply, or neighbouring plies that run the same way. */
export interface CltLayer {
  readonly thickness: number;
  /** Whether its grain runs with the span. */
  readonly parallel: boolean;
}

export const crossLayerModulus = formula('E / 30', 'E');
export const shearModulus = formula('E / 16', 'E');
export const rollingShearModulus = formula('E / 160', 'E');

const layerParameters = (layers: number[]) => layers.flatMap((n) => [`E${n}`, `h${n}`, `z${n}`]);

/** Neutral axis from the face that each `z` is measured from. Takes E, thickness and `z` of each layer. */
export const neutralAxisOf = formulaOver((layers) => [
  `(${layers.map((n) => `E${n} * h${n} * z${n}`).join(' + ')}) / (${layers.map((n) => `E${n} * h${n}`).join(' + ')})`,
  ...layerParameters(layers),
]);

/** EI. Takes the neutral axis, then E, thickness and `z` of each layer. */
export const bendingStiffnessOf = formulaOver((layers) => [
  layers.map((n) => `E${n} * (h${n}^3 / 12 + h${n} * (z${n} - y)^2)`).join(' + '),
  'y',
  ...layerParameters(layers),
]);

/** GA. Takes the depth, then G and thickness of each layer; one layer alone is a solid rectangle. */
export const shearStiffnessOf = formulaOver((layers) => {
  const last = layers.length;
  const slips = layers.map((n) => (n === 1 || n === last ? `h${n} / (2 * G${n})` : `h${n} / G${n}`));
  return [
    last === 1 ? '5 / 6 * G1 * h' : `(h - h1 / 2 - h${last} / 2)^2 / (${slips.join(' + ')})`,
    'h',
    ...layers.flatMap((n) => [`G${n}`, `h${n}`]),
  ];
});

/** To the farther extreme fibre. */
export const effectiveModulus = formula('EI / (E * max(y, h - y))', 'EI', 'E', 'y', 'h');

/** Bending stiffness lowered for shear deformation. NDS Eq. 10.4-1. */
export const apparentStiffness = formula('EI / (1 + Ks * EI / (GA * L^2))', 'EI', 'Ks', 'GA', 'L');

export const depthOf = (layers: readonly CltLayer[]): number =>
  layers.reduce((sum, layer) => sum + layer.thickness, 0);

/** Slivers that rounding leaves are no wood. */
const LEAST_THICKNESS = 1e-9;

/**
 * The layers that carry load once `lost` is gone from the fire side: from the first parallel layer to the last.
 * Plies are given, and layers returned, from the unexposed face. With `whole`, a partly charred ply is lost.
 */
export function residualLayers(plies: readonly CltLayer[], lost: number, whole = false): CltLayer[] {
  const layers: CltLayer[] = [];
  let left = depthOf(plies) - lost;
  for (const { thickness, parallel } of plies) {
    if (left < (whole ? thickness - LEAST_THICKNESS : LEAST_THICKNESS)) break;
    const joined = layers.at(-1)?.parallel === parallel ? (layers.pop()?.thickness ?? 0) : 0;
    if (parallel || layers.length > 0 || joined > 0)
      layers.push({ thickness: joined + Math.min(thickness, left), parallel });
    left -= thickness;
  }
  return layers.at(-1)?.parallel === false ? layers.slice(0, -1) : layers;
}

/** The plies left once `lost` is gone from the face that they are given from. With `whole`, a partly charred ply is lost. */
export function pliesBehind(plies: readonly CltLayer[], lost: number, whole = false): CltLayer[] {
  let reached = 0;
  return plies.flatMap(({ thickness, parallel }) => {
    reached += thickness;
    const left = Math.min(thickness, reached - lost);
    return left < (whole ? thickness - LEAST_THICKNESS : LEAST_THICKNESS)
      ? []
      : { thickness: left, parallel };
  });
}

export interface CltSection {
  readonly depth: number;
  /** From the outer face of the first layer. */
  readonly neutralAxis: number;
  readonly bendingStiffness: number;
  readonly modulus: number;
}

/** Bending properties of a unit width. `E` and `crossE` are each grade's own modulus along its grain. */
export function cltSection(layers: readonly CltLayer[], E: number, crossE: number): CltSection {
  const values: number[] = [];
  let depth = 0;
  for (const { thickness, parallel } of layers) {
    values.push(parallel ? E : crossLayerModulus(crossE), thickness, depth + thickness / 2);
    depth += thickness;
  }
  const neutralAxis = neutralAxisOf(layers.length)(...values);
  const bendingStiffness = bendingStiffnessOf(layers.length)(neutralAxis, ...values);
  return {
    depth,
    neutralAxis,
    bendingStiffness,
    modulus: effectiveModulus(bendingStiffness, E, neutralAxis, depth),
  };
}

/**
 * The sections worth trying: all the layers, and each shallower set with a greater section modulus. A sliver of
 * a layer far from the neutral axis lowers the modulus, yet the panel does not fail when the sliver breaks.
 */
export function strongestSections(layers: readonly CltLayer[], E: number, crossE: number): CltLayer[][] {
  const sections: CltLayer[][] = [];
  let best = 0;
  for (let count = layers.length; count > 0; count -= 2) {
    const section = layers.slice(0, count);
    // No layup has a greater modulus than solid wood of its depth.
    if (depthOf(section) ** 2 / 6 <= best) break;
    const { modulus } = cltSection(section, E, crossE);
    if (modulus > best) sections.push(section);
    best = Math.max(best, modulus);
  }
  return sections;
}
