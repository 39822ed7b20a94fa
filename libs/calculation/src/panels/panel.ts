import type { Loaded } from '../cross-section';
import { compare, present, type WorkedCheck } from '../worksheet';
import type { Strip } from './strip';
import { wallChecks } from './wall';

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
