import { cltHandbook } from './clt-handbook';
import { kochAndHunter } from './koch-hunter';
import { normalTemperature } from './normal-temperature';
import { standards } from './standards';
import { white } from './white';
import { woodWorks } from './woodworks';

/** Every published example. The tests hold each figure to its tolerance, and docs/validation.md prints it. */
export const PUBLICATIONS = [woodWorks, kochAndHunter, cltHandbook, white, standards, normalTemperature];
