import type { Edition } from '@charline/project';
import type { UnitSystem } from '@charline/result';

/** A citation, by edition where the NDS that each IBC references numbers it differently. */
export type Clause = string | Readonly<Record<Edition, string>>;

const nds = (of2018: string, of2024: string): Clause => ({
  'IBC-2021': `NDS ${of2018}`,
  'IBC-2024': `NDS ${of2024}`,
});

export const CLAUSES = {
  char: 'NDS Eq. 16.2-2',
  cltChar: nds('16.2.1', '16.2'),
  effectiveChar: nds('16.2.1', 'Eq. 16.3-1'),
  section: nds('16.2.1', '16.3'),
  strength: nds('Table 16.2.2', 'Table 16.3.3'),
  glulamLayup: nds('16.2.4', '16.3.4'),
  decking: nds('16.2.5', '16.3.5'),
  limit: 'NDS Chapter 16',
  shearAndBearing: 'FDS Table 3.3.2',
  abuttingEdges: 'FDS 3.2.3.2',
  joint: 'FDS 3.2.3, 3.6.1.2, 3.7',
  jointLayers: 'FDS 3.6, 3.7',
  woodProtection: 'FDS 3.4',
  protection: 'IBC 722.7',
  connection: nds('16.3', '16.3 of the 2018 edition'),
  tallTimberConnection: 'IBC 2304.10.1',
  treatment: 'NDS 2.3.4',
  combinations: 'ASCE 7 2.4.1',
  shearAnalogy: 'PRG 320 Appendix X3',
  beamStability: 'NDS 3.3.3',
  columnStability: 'NDS 3.7.1',
  tensionAndBending: 'NDS 3.9.1',
  compressionAndBending: 'NDS 15.4.1',
} as const satisfies Record<string, Clause>;

export const cite = (clause: Clause, edition: Edition): string =>
  typeof clause === 'string' ? clause : clause[edition];

/** How results are worded: the edition that they cite, and the units of figures within sentences. */
export interface Wording {
  readonly edition: Edition;
  readonly units: UnitSystem;
}
