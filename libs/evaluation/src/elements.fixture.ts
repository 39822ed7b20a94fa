import { sample } from '../../../test/scenarios/samples';

/** WoodWorks' 8x12 beam: it passes 1 h by calculation, and fails 2 h. */
export const SAWN = sample('woodworks-beam', { id: 'B1' });

/** WoodWorks' five-ply floor, whose span is too long for 2 h by calculation. */
export const FLOOR = sample('woodworks-floor', { id: 'F1' });

/** The same floor as it passes, carrying 1,739 of 1,789 lb-ft/ft at two hours. */
export const PASSING_FLOOR = { ...FLOOR, spans: ['11 ft'], loads: { dead: '50 psf', live: '65 psf' } };
