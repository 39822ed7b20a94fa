import type { KeyEntry } from './annotation';

/** The timber and its dimensions, on the left of the sheet. */
export interface View {
  readonly marks: readonly string[];
  /** Points to the section's unit of length. */
  readonly scale: number;
  readonly height: number;
  /** The key to the wood that is not burnt. */
  readonly timber: readonly KeyEntry[];
}
