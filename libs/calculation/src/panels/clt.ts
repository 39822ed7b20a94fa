import { type CltLayer, depthOf, pliesBehind, residualLayers, strongestSections } from '@charline/mechanics';
import type { Element } from '@charline/project';
import { measure } from '@charline/result';
import { burntAway, type CrossSection, type Loaded, type Shape } from '../cross-section';
import { type Char, cltChar } from '../timber/char';
import { isMassPlywood, runsOneWay } from '../timber/mass-plywood';
import { LAYUP } from '../timber/size';
import { IN_FIRE, type Strength } from '../timber/strength-factors';
import { CLAUSES, constant, type Remarks, RESIDUAL, worstRatio } from '../worksheet';
import { cltStrip } from './clt-strip';
import { laminationsOf } from './clt-values';
import { burningFaces, depthLeft, panelChecks } from './panel';

// A CLT or mass plywood floor, roof or wall: the plies that the char leaves. Their capacities are in clt-strip.ts,
// and the checks in panel.ts and wall.ts.

const ACROSS_THE_GRAIN = {
  message: 'No layer of this panel runs in its minor direction, so that direction cannot be calculated.',
  clause: CLAUSES.limit,
};

function remarksOf(element: Element): Remarks {
  const plywood = isMassPlywood(element);
  return {
    conditions: [
      { message: 'CLT must be made and labeled to ANSI/APA PRG 320.', clause: 'IBC 2303.1.4', routine: true },
      plywood && {
        message:
          "The maker's report must cover this mass plywood as CLT, give these design values for the whole section at this thickness, and allow char design by NDS Chapter 16.",
        clause: 'IBC 2303.1.4',
      },
    ],
    assumptions: [
      plywood &&
        !runsOneWay(element) && {
          message:
            'The layers that the layup leaves across the span carry nothing. Mark those that run one way, as in 5 x 1 in major.',
        },
    ],
  };
}

/** The depth of the cross plies before the first that carries load. */
const crossDepth = (plies: readonly CltLayer[]): number =>
  depthOf(
    plies.slice(
      0,
      Math.max(
        0,
        plies.findIndex(({ parallel }) => parallel),
      ),
    ),
  );

/** The layup is from the fire side, which for a wall may be either. */
export function cltPanel(loaded: Loaded): CrossSection {
  const { element, size, actions } = loaded;
  const { layup = [], spanDirection: spanning = 'major' } = element;
  const [values, oneWay] = [laminationsOf(element), runsOneWay(element)];
  const thicknesses = layup.map(({ thickness }) => thickness);
  const plies = layup
    .map(({ thickness, direction }) => ({ thickness, parallel: direction === spanning }))
    .reverse();
  const whole = size.depth.value;
  const skipped = crossDepth(plies);
  const depth = skipped > 0 ? constant('h_s', 'in', whole - 2 * skipped) : size.depth;

  /** The sets of layers worth trying, each with its distance from the far face. See `strongestSections`. */
  function sectionsWithin({ effective, faces }: Char) {
    const wholePlies = element.plies === 'whole';
    const behind = faces?.top ? pliesBehind(plies, faces.top.effective.value, wholePlies) : plies;
    const all = residualLayers(behind, effective.value, wholePlies);
    const first = whole - depthOf(behind) + crossDepth(behind);
    // A sliver at a far face that burns may be shed too, with the cross layer behind it.
    return (faces?.top ? [0, 2] : [0]).flatMap((shed) =>
      strongestSections(all.slice(shed), values.relativeE.value, values.crossE.value).map((layers) => ({
        layers,
        start: first + depthOf(all.slice(0, shed)),
      })),
    );
  }

  /** Of the sections within what is left, the one that does best. */
  function strongest(char: Char, strength: Strength) {
    const left = depthLeft('h_r', size.depth, char);
    const placed = (start: number) =>
      char.faces?.top
        ? {
            depth: size.depth,
            start: RESIDUAL.given('z_0', 'in', 'From the far face to the plies counted', start),
          }
        : { depth };
    const tried = sectionsWithin(char).map(({ layers, start }) => ({
      layers,
      start,
      checks: panelChecks(loaded, cltStrip({ values, oneWay, ...placed(start) }, layers, left, strength)),
    }));
    if (tried.length === 0)
      return { layers: [], start: 0, checks: layup.length > 0 ? burntAway(loaded, [left]) : [] };
    return tried.reduce((best, other) => (worstRatio(other.checks) < worstRatio(best.checks) ? other : best));
  }

  function shape(char: Char): Shape {
    const { layers, start } = strongest(char, IN_FIRE);
    let below = 0;
    const slices = layup.map(({ thickness, direction }) => {
      below += thickness;
      const fromFar = whole - below;
      const within = fromFar < start + depthOf(layers) - 1e-9 && fromFar + thickness > start + 1e-9;
      return {
        material: direction,
        thickness: measure(thickness, 'in'),
        counted: direction === spanning && within,
      };
    });
    return {
      form: 'panel',
      exposed: burningFaces(char),
      width: 12,
      depth: whole,
      residualWidth: 12,
      residualDepth: depthLeft('h_r', size.depth, char).value,
      plies: slices,
    };
  }

  return {
    element,
    size,
    actions,
    missing: layup.length > 0 ? [] : [LAYUP],
    limits: oneWay && spanning === 'minor' ? [ACROSS_THE_GRAIN] : [],
    char: (time, face) => cltChar(face === 'top' ? thicknesses.toReversed() : thicknesses, time),
    checks: (char, strength) => strongest(char, strength).checks,
    shape,
    remarks: () => [remarksOf(element)],
  };
}
