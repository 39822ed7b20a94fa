import { loadUnit } from '@charline/assemblies';
import { beamDemands, envelope, GRAVITY_COMBINATIONS, variableLoad } from '@charline/mechanics';
import type { Element } from '@charline/project';
import { type Check, measure, type Missing, type Quantity } from '@charline/result';

type Demands = Partial<Record<'load' | 'deadLoad' | 'moment' | 'shear' | 'axial', Quantity>> & {
  readonly missing: readonly Missing[];
};

const asking = (field: string, question: string) => ({ missing: [{ field, question }] });

const geometry = ({ spans = [], cantilevers }: Element) => ({
  spans: spans.map((span) => span / 12),
  leftCantilever: (cantilevers?.left ?? 0) / 12,
  rightCantilever: (cantilevers?.right ?? 0) / 12,
});

/** The worst of the ASD gravity combinations. ASCE 7 2.4.1. */
export function demandsOf(element: Element): Demands {
  const { kind, loads = {}, forces, spans, pointLoads = [] } = element;
  const unit = loadUnit(kind);
  const spanning = unit === 'psf' || kind === 'beam';
  const units = kind === 'beam' ? (['lb-ft', 'lb'] as const) : (['lb-ft/ft', 'lb/ft'] as const);
  if (forces && spanning) {
    if (pointLoads.length > 0)
      return asking('pointLoads', 'Are the point loads in the forces? Give only one.');
    const [moment, shear] = [measure(forces.moment ?? 0, units[0]), measure(forces.shear ?? 0, units[1])];
    return { missing: [], moment, shear };
  }
  if (forces)
    return forces.axial === undefined
      ? asking('forces.axial', 'What is the ASD axial force?')
      : { missing: [], axial: measure(forces.axial, unit) };
  const { dead } = loads;
  if (dead === undefined) return asking('loads.dead', 'What is the dead load, self-weight included?');
  if ((loads.live ?? loads.roofLive ?? loads.snow ?? loads.rain) === undefined)
    return asking('loads.live', 'What is the live, roof live, snow or rain load? Give 0 for none.');
  const load = measure(dead + Math.max(...GRAVITY_COMBINATIONS.map((one) => variableLoad(loads, one))), unit);
  if (!spanning) return { missing: [], axial: load };
  if (!spans) return { load, ...asking('spans', 'What are the spans?') };
  const { sagging, hogging, shear } = envelope(
    GRAVITY_COMBINATIONS.map((combination) =>
      beamDemands({
        ...geometry(element),
        uniform: { dead, variable: variableLoad(loads, combination) },
        points: pointLoads.map((point) => ({
          at: point.at / 12,
          dead: point.dead ?? 0,
          variable: variableLoad(point, combination),
        })),
      }),
    ),
  );
  const moment = measure(Math.max(sagging, hogging), units[0]);
  return { missing: [], load, deadLoad: measure(dead, unit), moment, shear: measure(shear, units[1]) };
}

/** Peak moment and shear for each plf or psf, all of it patterned. */
export function demandsPerUnitLoad(element: Element): { moment: number; shear: number } | undefined {
  if (!element.spans) return undefined;
  const { sagging, hogging, shear } = beamDemands({
    ...geometry(element),
    uniform: { dead: 0, variable: 1 },
  });
  return { moment: Math.max(sagging, hogging), shear };
}

/** ASD capacities are not worked out here, so a test that gives only a percentage of one stays open. */
export const normalChecks = (_element: Element): { checks: Check[]; missing: Missing[] } => ({
  checks: [],
  ...asking('loading.total', 'What total load did the specimen carry, and on what span or height?'),
});
