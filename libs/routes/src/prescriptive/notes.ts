// What a route that rests on an item asks, assumes and puts on the drawings.
import { buildingNotes } from '@charline/assemblies';
import type { TableItem } from '@charline/knowledge';
import { isExteriorWall } from '@charline/project';
import { type Missing, type Note, showRating } from '@charline/result';
import type { RouteContext } from '../route';
import type { Comparison } from './comparison';
import { statedFarFaces } from './wall-faces';

const QUESTIONS: Readonly<Record<string, string>> = {
  framing: 'Is it framed with sawn lumber, I-joists or trusses?',
  size: 'What is the nominal size of the studs or joists, such as 2x4?',
  spacing: 'At what spacing are the studs or joists?',
  depth: 'How deep are the I-joists?',
  'iJoist.flangeWidth': 'How wide are the flanges of the I-joists?',
  'iJoist.flangeDepth': 'How deep are the flanges of the I-joists?',
  'iJoist.web': 'How thick is the web of the I-joists?',
  exteriorProtection:
    'Which layers are on the outside face? Give stucco as one, such as 7/8 in cement plaster.',
  fireSeparationDistance:
    'What is the fire separation distance? Past 10 ft the wall is rated from inside only.',
  finish: 'What siding, flooring or roofing covers the sheathing?',
  sheathing: 'How thick is the deck?',
  'topping.thickness': 'How thick is the wood topping?',
  'channels.type': 'Does the ceiling hang on resilient or hat channels, or on none?',
  'channels.spacing': 'At what spacing are the channels?',
  'insulation.material': 'What is the insulation: glass-fiber, mineral-wool or cellulose?',
  'insulation.density': 'What is the density of the insulation?',
};

export const questionsOf = ({ item, ungiven }: Comparison): Missing[] =>
  ungiven.map((field) => ({
    field,
    question: `${QUESTIONS[field] ?? `What is the ${field}?`} It is compared with item ${item.item} of Table ${item.table}.`,
  }));

export const noteOn = (item: TableItem, message: string, { code }: RouteContext): Note => ({
  message,
  citation: item.citation,
  ...(item.editions[code.edition] !== 'confirmed' && { unconfirmed: true }),
});

const repeatsItsFace = ({ element }: RouteContext): boolean =>
  element.kind === 'wall' && !isExteriorWall(element) && statedFarFaces(element).length === 0;

export const conditionsOf = ({ item, conditions }: Comparison, context: RouteContext): Note[] => [
  ...conditions,
  ...[
    ...(repeatsItsFace(context) ? ['Put the protection on both faces of the wall.'] : []),
    ...buildingNotes(item, context.code.units),
  ].map((message) => noteOn(item, message, context)),
];

export function assumptionsOf(context: RouteContext): Note[] {
  const { framing, iJoist, channels, insulation, protection } = context.element;
  return [
    ...(repeatsItsFace(context) ? [{ message: 'Both faces of the wall have the same protection.' }] : []),
    ...[
      !protection && 'No protection is given, so the framing is taken as bare.',
      !framing && !iJoist && 'No type of framing is given, so it is taken as sawn lumber.',
      !channels && 'No channels are given, so the covering is taken as fixed to the framing.',
      !insulation && 'No insulation is given, so the cavities are taken as empty.',
    ].flatMap((message) => (message ? [{ message, routine: true }] : [])),
  ];
}

export function warningsOf({ item }: Comparison, cited: boolean, context: RouteContext): Note[] {
  const stated = cited ? context.element.prescriptive?.rating : undefined;
  const misquoted =
    stated !== undefined &&
    stated !== item.minutes &&
    `It is cited for ${showRating(stated)}, but the table gives ${showRating(item.minutes)}. The lesser is taken.`;
  return [...(misquoted ? [misquoted] : []), ...item.cautions].map((message) =>
    noteOn(item, `Item ${item.item}: ${message}`, context),
  );
}
