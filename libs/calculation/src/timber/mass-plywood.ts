import { fold } from '@charline/input';
import type { Element } from '@charline/project';

// Mass plywood is made of layers of veneer lumber, and is certified as CLT. No table of PRG 320 holds for it.

/** Whether the grain of every layer of a panel runs the same way. */
export const runsOneWay = ({ layup }: Element): boolean =>
  layup?.every(({ direction }) => direction === 'major') ?? false;

/** By its layup, or by the name under which its product is given. */
export const isMassPlywood = (element: Element): boolean =>
  element.product === 'clt' &&
  (runsOneWay(element) || /^(mpp|massply)/.test(fold(String(element.input.product))));
