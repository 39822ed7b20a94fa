import { type Section, showNumber } from '@charline/result';
import { quantityText, sizeText } from '../units';
import { key, type KeyEntry, keyHeight } from './annotation';
import { coverFill, coveringEntries, FILLS } from './materials';
import { memberView } from './member';
import { panelView } from './panel';
import { type Drawing, sheet } from './sheet';

const KEY_LEFT = 300;

function fireEntries({ form, charDepth, effectiveCharDepth }: Section): KeyEntry[] {
  if (effectiveCharDepth.value <= 0) return [];
  const zone = form === 'laminations' ? 'Heat-affected zone and edge loss' : 'Heat-affected zone';
  const reach = form === 'laminations' ? '' : `, to ${quantityText(effectiveCharDepth)}`;
  return [
    { fill: FILLS.heated, text: zone + reach },
    { fill: FILLS.char, text: `Char, ${quantityText(charDepth)} deep` },
  ];
}

function describe(section: Section): string {
  const { width, depth, residualWidth, residualDepth } = section;
  const left =
    residualWidth.value > 0 && residualDepth.value > 0
      ? `${quantityText(residualWidth)} by ${quantityText(residualDepth)} remains`
      : 'nothing remains';
  return `Section ${sizeText(width)} by ${sizeText(depth)} after ${showNumber(section.minutes)} min of fire: the char is ${quantityText(section.charDepth)} deep and ${left}.`;
}

/** A route's `section` to scale, dimensioned in the units that it comes in. */
export function drawSection(section: Section): Drawing {
  const view = section.form === 'member' ? memberView(section) : panelView(section);
  const entries = [
    ...coveringEntries(section.form === 'member' ? [] : section.cover.toReversed(), coverFill),
    ...view.timber,
    ...fireEntries(section),
    ...coveringEntries(section.protection, () => FILLS.gypsum),
  ];
  const height = Math.max(view.height, keyHeight(entries) + 8);
  const keyTop = (height - keyHeight(entries)) / 2 + 6;
  return sheet(height, describe(section), [
    ...view.marks,
    key([KEY_LEFT, keyTop], entries, view.scale, section.depth.unit),
  ]);
}
