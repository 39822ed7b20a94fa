import { actualDimensions } from '@charline/knowledge';
import { type Element, isPanel } from '@charline/project';
import { SECTION, type Term } from '../worksheet';

const WIDTH = { field: 'width', question: 'What is its actual width, or its nominal size?' };
const DEPTH = { field: 'depth', question: 'What is its actual depth, or its nominal size?' };
export const LAYUP = { field: 'layup', question: 'What is the layup, such as 5 x 1-3/8 in?' };

export interface Size {
  readonly width: Term;
  readonly depth: Term;
}

export function sizeOf(element: Element): Size {
  const { width, depth } = actualDimensions(element);
  const panel = isPanel(element);
  return {
    width: SECTION.asked('b', 'in', panel ? 'Width of one piece' : 'Width', width, WIDTH),
    depth: panel
      ? SECTION.asked('h', 'in', 'Thickness', depth, element.product === 'clt' ? LAYUP : DEPTH)
      : SECTION.asked('d', 'in', 'Depth', depth, DEPTH),
  };
}
