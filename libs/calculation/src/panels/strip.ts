import type { Term } from '../worksheet';

/** What is left of a unit width of panel, and its capacities. Each product works them out in its own way. */
export interface Strip {
  readonly depth: Term;
  moment(): Term;
  shear(): Term;
  /** What only an axial load calls for. `length` is the effective length. */
  asColumn(length: Term): Column;
}

export interface Column {
  readonly crushing: Term;
  readonly buckling: Term;
  /** The constant c of NDS 3.7.1.5. */
  readonly c: number;
  /** From the original mid-depth, where the load stays, to the centroid. */
  readonly shift: Term;
}
