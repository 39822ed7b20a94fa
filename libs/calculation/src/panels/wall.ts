import type { Loaded } from '../cross-section';
import { longestSpan } from '../loads/spans';
import {
  columnCapacity,
  compressionWithBending,
  effectiveHeight,
  nearnessOf,
  totalEccentricity,
} from '../members/column-stability';
import { compare, type WorkedCheck } from '../worksheet';
import type { Strip } from './strip';

/**
 * A bearing wall of CLT or any other panel, or a deck with an axial force. Char on one face thins the panel and moves
 * its centroid from under the load, so it is checked in compression (NDS 3.7.1), and then with bending (NDS 15.4.1).
 */
export function wallChecks({ element, actions }: Loaded, strip: Strip): WorkedCheck[] {
  const P = actions.axial;
  if (!P) return [];

  // 1. Crushing and buckling of what is left: for CLT, `asColumn` in clt-strip.ts.
  const le = actions.height ? effectiveHeight(element, actions.height, 'l_e') : longestSpan(element);
  const { crushing, buckling, c, shift } = strip.asColumn(le);

  // 2. Compression alone, against the crushing load times CP.
  const capacity = columnCapacity(crushing, [buckling], c, 'lb/ft');
  const alone = compare('compression', P, capacity, '', le.value / strip.depth.value);

  // 3. With the moments of a lateral load and of the eccentricity, which grow as the wall nears buckling.
  const moment = actions.sagging ?? actions.hogging;
  const eccentricity = totalEccentricity('', element.eccentricity, shift);
  const nearness = nearnessOf('', P, buckling);
  const bent = { moment, eccentricity, nearness, capacity: strip.moment(), mark: '' };
  return [alone, compressionWithBending(P, capacity, [bent], [nearness])];
}
