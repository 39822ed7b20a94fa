import type { Project } from '@charline/project';
import { INLINE_LIMITS, REQUEST_LIMITS } from '../limits';
import { Refusal } from '../refusal';

/** What an element costs, by what is asked about it; and what some whole jobs cost. */
export const COSTS = {
  evaluated: 1,
  explained: 10,
  sized: 10,
  comparedTypes: 12,
  /** An entry of a building's `levels`, and each use, mezzanine or incidental use in it. */
  level: 1,
  use: 0.5,
  /** A small workbook can unpack to a large one, so a schedule is always work for a worker. */
  schedule: 10 * INLINE_LIMITS.cost,
  /** A few models in one request at most. */
  model: REQUEST_LIMITS.cost / 5,
} as const;

/** What it costs to judge a building's levels once. */
export const levelsCost = ({ building }: Project): number =>
  (building?.levels ?? []).reduce(
    (cost, { uses, mezzanines = [], incidentalUses = [] }) =>
      cost + COSTS.level + (uses.length + mezzanines.length + incidentalUses.length) * COSTS.use,
    0,
  );

/** The work that one request has asked for so far. It is the context of every resolver. */
export class Workload {
  // Apollo copies the context for each operation, and the copy must keep the same tally.
  private readonly tally = { cost: 0 };

  constructor(private readonly inline: boolean) {}

  /** The request must be run again in a worker. Only a query can be: no mutation declares a cost. */
  get deferred(): boolean {
    return this.inline && this.tally.cost > INLINE_LIMITS.cost;
  }

  /** Declares work that is about to be done, and throws if it may not be done here. */
  add(cost: number): void {
    this.tally.cost += cost;
    if (this.deferred) throw new Refusal('BUSY', 'This request is for a worker.');
    if (this.tally.cost > REQUEST_LIMITS.cost)
      throw new Refusal(
        'LIMIT_EXCEEDED',
        `The request costs more than the limit of ${REQUEST_LIMITS.cost}, where an element costs ${COSTS.evaluated}, or ${COSTS.explained} if it is explained or sized, and a level ${COSTS.level} with ${COSTS.use} for each use. Ask about fewer at a time.`,
      );
  }
}
