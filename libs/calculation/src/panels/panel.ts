import { remainder, unevenResidual } from '@charline/mechanics';
import type { Loaded } from '../cross-section';
import type { Char, Face } from '../timber/char';
import { compare, present, RESIDUAL, type Term, type WorkedCheck } from '../worksheet';
import type { Strip } from './strip';
import { wallChecks } from './wall';

export const burningFaces = ({ faces }: Char): Face[] => (faces?.top ? ['top', 'bottom'] : ['bottom']);

/** The thickness less the effective char on each face that burns. */
export const depthLeft = (symbol: string, whole: Term, { effective, faces }: Char): Term =>
  faces?.top
    ? RESIDUAL.work(symbol, 'in', 'Depth left', unevenResidual, whole, effective, faces.top.effective)
    : RESIDUAL.work(symbol, 'in', 'Depth left', remainder, whole, effective);

function bendingChecks({ actions: { sagging, hogging } }: Loaded, strip: Strip): WorkedCheck[] {
  return present([
    sagging && compare('bending', sagging, strip.moment()),
    hogging && compare('bending', hogging, strip.moment(), 'n'),
  ]);
}

const shearChecks = ({ actions: { shear } }: Loaded, strip: Strip): WorkedCheck[] =>
  shear ? [compare('shear', shear, strip.shear())] : [];

/** The structural checks of a floor, roof or wall. One that does not apply gives nothing. */
const PANEL_CHECKS = [bendingChecks, shearChecks, wallChecks];

export const panelChecks = (loaded: Loaded, strip: Strip): WorkedCheck[] =>
  PANEL_CHECKS.flatMap((checks) => checks(loaded, strip));
