import { beamDemands } from '@charline/mechanics';
import type { Edition, Element } from '@charline/project';
import type { Check, Missing, Quantity } from '@charline/result';
import { actionsOf } from './actions';
import { ALLOWABLE } from './fire';
import { sizeOf } from './loads';
import { coldTrials, lacksOf, type Model } from './model';
import { modelOf } from './models';
import { normalTrials } from './normal';
import { layoutOf } from './spanning';
import { present, quantityOf, type Term } from './term';
import { unweighedValues } from './unweighed';
import { checkOf, governing, questionsOf, type Trial } from './trial';

/** Peak ASD demands, self-weight included; a panel's are for a foot of its width. One that is absent or unknown is left out. */
export interface ElementDemands {
  readonly missing: readonly Missing[];
  /** The worst combination of `loads`, and its dead part. */
  readonly load?: Quantity;
  readonly deadLoad?: Quantity;
  readonly moment?: Quantity;
  readonly shear?: Quantity;
  readonly axial?: Quantity;
}

const known = (term: Term | undefined) => (term && !Number.isNaN(term.value) ? quantityOf(term) : undefined);

export function demandsOf(element: Element): ElementDemands {
  const { gravity, sagging, hogging, shear, axial, missing = [] } = actionsOf(element, sizeOf(element));
  return {
    missing: [...missing, ...questionsOf(present([sagging, hogging, shear, axial]))],
    load: known(gravity?.total),
    deadLoad: known(gravity?.dead),
    moment: known(hogging && hogging.value > (sagging?.value ?? 0) ? hogging : sagging),
    shear: known(shear),
    axial: known(axial),
  };
}

/** Peak moment in lb-ft and shear in lb under one plf (for a foot of panel, one psf), patterned as live load is. */
export function demandsPerUnitLoad(element: Element): { moment: number; shear: number } | undefined {
  if (!element.spans) return undefined;
  const { sagging, hogging, shear } = beamDemands({
    ...layoutOf(element),
    uniform: { dead: 0, variable: 1 },
  });
  return { moment: Math.max(sagging, hogging) / 144, shear: shear / 12 };
}

function coldChecks(element: Element, edition: Edition, trialsOf: (model: Model) => Trial[]) {
  const model = modelOf(element, 'nds');
  const trials = trialsOf(model);
  const checks: Check[] = governing(trials).map((trial) => checkOf(trial, edition));
  const asked = questionsOf(trials.map(({ ratio }) => ratio));
  return { checks, missing: [...lacksOf(model), ...asked, ...unweighedValues(model, trials)] };
}

/** ASD demand against ASD capacity, before any fire and at normal load duration: the measure of a test's load. */
export const normalChecks = (element: Element, edition: Edition = 'IBC-2024') =>
  coldChecks(element, edition, (model) => coldTrials(model, ALLOWABLE));

/** The design for strength before any fire, with load duration and the caps on slenderness. */
export const strengthChecks = (element: Element, edition: Edition) =>
  coldChecks(element, edition, normalTrials);
