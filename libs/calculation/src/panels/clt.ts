import { depthOf, remainder, residualLayers, strongestSections } from '@charline/mechanics';
import { measure } from '@charline/result';
import { burntAway, type CrossSection, type Loaded, type Shape } from '../cross-section';
import { type Char, cltChar } from '../timber/char';
import { LAYUP } from '../timber/size';
import { IN_FIRE, type Strength } from '../timber/strength-factors';
import { constant, type Remarks, RESIDUAL, worstRatio } from '../worksheet';
import { cltStrip } from './clt-strip';
import { laminationsOf } from './clt-values';
import { panelChecks } from './panel';

// A CLT floor, roof or wall: the plies that the char leaves. Their capacities are in clt-strip.ts, and the checks in
// panel.ts and wall.ts.

const REMARKS: readonly Remarks[] = [
  {
    conditions: [
      { message: 'CLT must be made and labeled to ANSI/APA PRG 320.', clause: 'IBC 2303.1.4', routine: true },
    ],
  },
];

/** The layup is from the fire side, which for a wall may be either. */
export function cltPanel(loaded: Loaded): CrossSection {
  const { element, size, actions } = loaded;
  const { layup = [], spanDirection: spanning = 'major' } = element;
  const values = laminationsOf(element);
  const thicknesses = layup.map(({ thickness }) => thickness);
  const plies = layup
    .map(({ thickness, direction }) => ({ thickness, parallel: direction === spanning }))
    .reverse();
  // Cross plies at the faces carry nothing.
  const outermost = plies.findIndex(({ parallel }) => parallel);
  const skipped = depthOf(plies.slice(0, Math.max(0, outermost)));
  const depth = skipped > 0 ? constant('h_s', 'in', size.depth.value - 2 * skipped) : size.depth;

  /** Of the sections within what is left, the one that does best. See `strongestSections`. */
  function strongest({ effective }: Char, strength: Strength) {
    const left = RESIDUAL.work('h_r', 'in', 'Depth left', remainder, size.depth, effective);
    const all = residualLayers(plies, effective.value, element.plies === 'whole');
    const tried = strongestSections(all, values.relativeE.value, values.crossE.value).map((layers) => ({
      layers,
      checks: panelChecks(loaded, cltStrip({ values, depth }, layers, left, strength)),
    }));
    if (tried.length === 0) return { layers: all, checks: layup.length > 0 ? burntAway(loaded, [left]) : [] };
    return tried.reduce((best, other) => (worstRatio(other.checks) < worstRatio(best.checks) ? other : best));
  }

  function shape(char: Char): Shape {
    const whole = size.depth.value;
    const counted = skipped + depthOf(strongest(char, IN_FIRE).layers);
    let below = 0;
    const slices = layup.map(({ thickness, direction }) => {
      below += thickness;
      return {
        material: direction,
        thickness: measure(thickness, 'in'),
        counted: direction === spanning && whole - below < counted - 1e-9,
      };
    });
    return {
      form: 'panel',
      exposed: ['bottom'],
      width: 12,
      depth: whole,
      residualWidth: 12,
      residualDepth: Math.max(0, whole - char.effective.value),
      plies: slices,
    };
  }

  return {
    element,
    size,
    actions,
    missing: layup.length > 0 ? [] : [LAYUP],
    char: (time) => cltChar(thicknesses, time),
    checks: (char, strength) => strongest(char, strength).checks,
    shape,
    remarks: () => REMARKS,
  };
}
