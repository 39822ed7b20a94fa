import { readStandards, type Standard } from './standards';

/** The standards that IBC 703.2.1 and 714 reference. */
const REFERENCED: readonly Standard[] = ['ASTM E119', 'UL 263', 'ASTM E814', 'UL 1479'];

interface Outcome {
  readonly rated: boolean;
  readonly standard?: string;
  readonly evidence?: string;
}

/**
 * What a record is worth to a US building official, the best first: 0 for a rating under a referenced standard or
 * from the code's own tables; 1 for any other rating, or a time reached under such a standard; 2 for the rest.
 */
export function standingOf({ rated, standard = '', evidence }: Outcome): number {
  const { named, qualified } = readStandards(standard);
  const referenced =
    evidence === 'code-table' || (!qualified && named.some((name) => REFERENCED.includes(name)));
  return 2 - Number(rated) - Number(referenced);
}
