import { formula, timeToChar } from '@charline/mechanics';
import type { Element } from '@charline/project';
import { LAST_WOOD_SHARE } from '../connections/cover';
import type { Loaded } from '../cross-section';
import { NOMINAL_DEPTH, NOMINAL_TIME } from '../timber/char';
import { CLAUSES, compare, number, present, type Remark, type Remarks, type Term, Topic } from '../worksheet';

// A joint that the panel alone does not close. The times of the layers over it are added, from the fire side, as FDS
// 3.6 and 3.7 are recalled to have it. The one sum stands for both thermal separation and burn-through.

const LAYERS = new Topic('Joint', CLAUSES.jointLayers);
const RECALLED = { clause: CLAUSES.jointLayers, unconfirmed: true };
const half = formula('h / 2', 'h');
const lessLastLayer = formula('t - (1 - k) * tl', 't', 'k', 'tl');

/** A poured topping this thick takes the heat that passes the wood. The figure is Charline's own. */
const THINNEST_LAST_LAYER_INCHES = 0.98;

const woodTopping = ({ kind, topping }: Element) =>
  kind !== 'wall' && topping?.material === 'wood' ? topping.thickness : undefined;

const isUnderPouredTopping = ({ kind, topping }: Element): boolean =>
  kind !== 'wall' &&
  (topping?.material === 'concrete' || topping?.material === 'gypsum-concrete') &&
  (topping.thickness ?? 0) >= THINNEST_LAST_LAYER_INCHES;

export const hasLayersOverJoint = (element: Element): boolean =>
  Boolean(element.sheathing || woodTopping(element));

const timeThrough = (symbol: string, what: string, depth: Term): Term =>
  LAYERS.work(symbol, 'min', `Time to char through ${what}`, timeToChar, NOMINAL_TIME, depth, NOMINAL_DEPTH);

/** Char runs twice its depth into a joint, so the joint is through when the face has charred to mid-depth. */
function panelTime({ element: { product, layup = [] }, size }: Loaded): Term {
  const middle = LAYERS.work('a_j', 'in', 'Char when the joint is through', half, size.depth);
  if (product !== 'clt' || layup.length === 0) return timeThrough('t_j', 'the joint', middle);
  let left = middle.value;
  const times = layup.flatMap(({ thickness }, index) => {
    const within = Math.min(thickness, left);
    left -= within;
    if (within < 1e-9) return [];
    const part = LAYERS.given(`h_j${index + 1}`, 'in', `Ply ${index + 1}, to that depth`, within, {
      from: [middle],
    });
    return timeThrough(`t_j${index + 1}`, `ply ${index + 1}`, part);
  });
  return LAYERS.sum('t_j', 'min', 'Time to char through the joint', ...times);
}

/** The time in the fire against that of the panel at its joint, and of the wood over it. */
export function layeredJointCheck(panel: Loaded, time: Term) {
  const { element } = panel;
  const layer = (mark: string, name: string, inches: number | undefined) =>
    inches
      ? timeThrough(
          `t_${mark}`,
          `the ${name}`,
          LAYERS.given(`d_${mark}`, 'in', `Thickness of the ${name}`, inches),
        )
      : undefined;
  const over = present([
    layer('sh', 'sheathing', element.sheathing),
    layer('top', 'wood topping', woodTopping(element)),
  ]);
  const all = LAYERS.sum('t_sum', 'min', 'Time of the layers at a joint', panelTime(panel), ...over);
  if (isUnderPouredTopping(element)) return compare('joint', time, all);
  // The fire may be on either side of a wall, so any of its layers may be the last.
  const last = element.kind === 'wall' ? all : (over.at(-1) ?? all);
  const label = 'Time within the temperature limit';
  return compare(
    'joint',
    time,
    LAYERS.work('t_sep', 'min', label, lessLastLayer, all, number(LAST_WOOD_SHARE), last),
  );
}

export const JOINT_APPROVAL: Remark = {
  message:
    'Accept the time credited to the layers over the joints, which the panel alone does not close. It follows the AWC Fire Design Specification, but its equations were not checked against the printed text.',
  ...RECALLED,
};

export const layeredJointRemarks = (element: Element): Remarks => ({
  conditions: [
    {
      message:
        "Fasten the wood that lies over the panel tight to it, with each layer's joints offset from those beneath.",
      ...RECALLED,
    },
  ],
  assumptions: [
    isUnderPouredTopping(element) && {
      message:
        'The poured topping is the last layer: it is given no time, and the wood beneath it counts in full.',
      ...RECALLED,
    },
  ],
});
