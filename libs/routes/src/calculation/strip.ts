import {
  columnCapacity,
  compressionWithBending,
  effectiveHeight,
  longestSpan,
  nearnessOf,
  totalEccentricity,
} from './buckling';
import type { Strength } from './fire';
import type { Loaded } from './model';
import type { Term } from './term';
import { compare, type Trial } from './trial';

/** What is left of a unit width of panel. Each capacity is worked out only if a load calls for it. */
export interface Strip {
  /** The column constant of NDS 3.7.1.5. */
  readonly c: number;
  readonly depth: Term;
  moment(strength: Strength): Term;
  shear(strength: Strength): Term;
  crushing(strength: Strength): Term;
  buckling(strength: Strength, length: Term): Term;
  /** From the original mid-depth, where the load stays, to the centroid. */
  shift(): Term;
}

function axialTrials({ element, actions }: Loaded, axial: Term, strip: Strip, strength: Strength): Trial[] {
  const length = actions.height ? effectiveHeight(element, actions.height, 'l_e') : longestSpan(element);
  const buckling = strip.buckling(strength, length);
  const capacity = columnCapacity(strip.crushing(strength), [buckling], strip.c, 'lb/ft');
  const nearness = nearnessOf('', axial, buckling);
  const eccentricity = totalEccentricity('', element.eccentricity, strip.shift());
  const bent = {
    moment: actions.sagging ?? actions.hogging,
    eccentricity,
    capacity: strip.moment(strength),
    nearness,
    mark: '',
  };
  return [
    compare('compression', axial, capacity, '', length.value / strip.depth.value),
    compressionWithBending(axial, capacity, [bent], [nearness]),
  ];
}

export function stripTrials(loaded: Loaded, strip: Strip, strength: Strength): Trial[] {
  const { sagging, hogging, shear, axial } = loaded.actions;
  const trials: Trial[] = [];
  if (sagging ?? hogging) {
    const resisting = strip.moment(strength);
    if (sagging) trials.push(compare('bending', sagging, resisting));
    if (hogging) trials.push(compare('bending', hogging, resisting, 'n'));
  }
  if (shear) trials.push(compare('shear', shear, strip.shear(strength)));
  if (axial) trials.push(...axialTrials(loaded, axial, strip, strength));
  return trials;
}
