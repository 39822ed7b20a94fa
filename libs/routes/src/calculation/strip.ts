import type { Element } from '@charline/project';
import type { Actions } from './actions';
import {
  columnCapacity,
  compressionWithBending,
  effectiveHeight,
  longestSpan,
  momentsOf,
  nearnessOf,
  totalEccentricity,
} from './buckling';
import { present, type Term } from './term';
import { compare, type Trial } from './trial';

/** What is left of a unit width of panel. Each capacity is worked out only if a load calls for it. */
export interface Strip {
  /** The column constant of NDS 3.7.1.5. */
  readonly c: number;
  readonly depth: Term;
  moment(): Term;
  shear(): Term;
  crushing(): Term;
  buckling(length: Term): Term;
  /** From the original mid-depth, where the load stays, to the centroid. */
  shift(): Term;
}

function axialTrials(element: Element, actions: Actions, axial: Term, strip: Strip): Trial[] {
  const length = actions.height ? effectiveHeight(element, actions.height, 'l_e') : longestSpan(element);
  const buckling = strip.buckling(length);
  const capacity = columnCapacity(strip.crushing(), [buckling], strip.c, 'lb/ft');
  const nearness = nearnessOf('', axial, buckling);
  const eccentricity = totalEccentricity('', element.eccentricity, strip.shift());
  const bent = {
    moment: actions.sagging ?? actions.hogging,
    eccentricity,
    capacity: strip.moment(),
    nearness,
    mark: '',
  };
  return [
    compare('compression', axial, capacity, '', length.value / strip.depth.value),
    compressionWithBending(axial, capacity, [bent], [nearness]),
  ];
}

export function stripTrials(element: Element, actions: Actions, strip: Strip): Trial[] {
  const moments = momentsOf(actions);
  const resisting = moments.length > 0 ? strip.moment() : undefined;
  return present([
    ...moments.map(
      ([moment, hogging]) => resisting && compare('bending', moment, resisting, hogging ? 'n' : ''),
    ),
    actions.shear && compare('shear', actions.shear, strip.shear()),
    ...(actions.axial ? axialTrials(element, actions, actions.axial, strip) : []),
  ]);
}
