import { CLAUSES, number, type Term, Topic } from '../worksheet';

/** The factors from a design stress to a member's strength. */
export type Strength = Readonly<
  Record<'bending' | 'tension' | 'compression' | 'buckling' | 'shear' | 'bearing', Term>
>;

const BY_NDS = new Topic('Design values', CLAUSES.strength);
const BY_FDS = new Topic('Design values', CLAUSES.shearAndBearing);

/** NDS Table 16.2.2 (2018); shear and bearing, FDS Table 3.3.2. */
export const IN_FIRE: Strength = {
  bending: BY_NDS.given('K_b', '', 'Strength factor, bending', 2.85),
  tension: BY_NDS.given('K_t', '', 'Strength factor, tension', 2.85),
  compression: BY_NDS.given('K_c', '', 'Strength factor, compression', 2.58),
  buckling: BY_NDS.given('K_E', '', 'Strength factor, buckling', 2.03),
  shear: BY_FDS.given('K_v', '', 'Strength factor, shear', 2.75),
  bearing: BY_FDS.given('K_p', '', 'Strength factor, bearing', 1.67),
};

const ONE = number(1);

/** At normal temperature and load duration. */
export const ALLOWABLE: Strength = {
  bending: ONE,
  tension: ONE,
  compression: ONE,
  buckling: ONE,
  shear: ONE,
  bearing: ONE,
};
