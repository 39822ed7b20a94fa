import { type Section, showNumber } from '@charline/result';
import { quantityText, sizeText } from '../units';
import { key, type KeyEntry, keyHeight } from './annotation';
import { coverFill, coveringEntries, faceOf, FILLS, protectionFill } from './materials';
import { memberView } from './member';
import { panelView } from './panel';
import { type Drawing, sheet } from './sheet';

const KEY_LEFT = 300;

/** The char on the faces that burn: one figure, or the least and the greatest. */
function charText(section: Section): string {
  const depths = [section, ...(section.faces ?? [])].map(({ charDepth }) => charDepth);
  const texts = depths.sort((one, other) => one.value - other.value).map((depth) => quantityText(depth));
  return [...new Set([texts[0], texts.at(-1)])].join(' to ');
}

function fireEntries(section: Section): KeyEntry[] {
  const { form, effectiveCharDepth } = section;
  if (effectiveCharDepth.value <= 0) return [];
  const zone = form === 'laminations' ? 'Heat-affected zone and edge loss' : 'Heat-affected zone';
  const reach = form === 'laminations' || section.faces ? '' : `, to ${quantityText(effectiveCharDepth)}`;
  return [
    { fill: FILLS.heated, text: zone + reach },
    { fill: FILLS.char, text: `Char, ${charText(section)} deep` },
  ];
}

/** Each covering once, with the faces that have it where some do not. */
function protectionEntries(section: Section): KeyEntry[] {
  const entries = new Map<string, { fill: string; faces: string[] }>();
  for (const face of section.exposed)
    for (const { fill, text } of coveringEntries(faceOf(section, face).protection, protectionFill))
      entries.set(text, { fill, faces: [...(entries.get(text)?.faces ?? []), face] });
  return [...entries].map(([text, { fill, faces }]) => ({
    fill,
    text:
      faces.length < section.exposed.length
        ? `${text.replace(' gypsum board', '')}: ${faces.join(', ')}`
        : text,
  }));
}

function describe(section: Section): string {
  const { width, depth, residualWidth, residualDepth } = section;
  const left =
    residualWidth.value > 0 && residualDepth.value > 0
      ? `${quantityText(residualWidth)} by ${quantityText(residualDepth)} remains`
      : 'nothing remains';
  return `Section ${sizeText(width)} by ${sizeText(depth)} after ${showNumber(section.minutes)} min of fire: the char is ${charText(section)} deep and ${left}.`;
}

/** A route's `section` to scale, dimensioned in the units that it comes in. */
export function drawSection(section: Section): Drawing {
  const view = section.form === 'member' ? memberView(section) : panelView(section);
  const entries = [
    ...coveringEntries(section.form === 'member' ? [] : section.cover.toReversed(), coverFill),
    ...view.timber,
    ...fireEntries(section),
    ...protectionEntries(section),
  ];
  const height = Math.max(view.height, keyHeight(entries) + 8);
  const keyTop = (height - keyHeight(entries)) / 2 + 6;
  return sheet(height, describe(section), [
    ...view.marks,
    key([KEY_LEFT, keyTop], entries, view.scale, section.depth.unit),
  ]);
}
