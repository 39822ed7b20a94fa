import { type Element, isPanel } from '@charline/project';
import type { CrossSection, Loaded } from '../cross-section';
import { actionsOf } from '../loads/actions';
import { memberSection } from '../members/member';
import { cltPanel } from '../panels/clt';
import { laminatedPanel } from '../panels/laminated';
import type { Charring } from '../panels/laminated-section';
import { sizeOf } from '../timber/size';

function sectionFor(loaded: Loaded, charring: Charring): CrossSection {
  if (!isPanel(loaded.element)) return memberSection(loaded);
  return loaded.element.product === 'clt' ? cltPanel(loaded) : laminatedPanel(loaded, charring);
}

/** An element's section under its loads, with the fire on the side that its layup is given from. */
export function crossSectionOf(element: Element, charring: Charring = 'below'): CrossSection {
  const size = sizeOf(element);
  return sectionFor({ element, size, actions: actionsOf(element, size) }, charring);
}

/** The same element and loads, with the fire on the other side of its layup. */
export function turnedOver({ element, actions }: CrossSection): CrossSection {
  const turned = { ...element, layup: element.layup?.toReversed() };
  return sectionFor({ element: turned, size: sizeOf(turned), actions }, 'below');
}
