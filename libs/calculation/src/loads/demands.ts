import { beamDemands } from '@charline/mechanics';
import type { Element } from '@charline/project';
import type { Missing, Quantity } from '@charline/result';
import { sizeOf } from '../timber/size';
import { present, quantityOf, questionsOf, type Term } from '../worksheet';
import { actionsOf } from './actions';
import { layoutOf } from './spans';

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
