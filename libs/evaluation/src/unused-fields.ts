// A field that an element gives although its kind or product has no use for it is never dropped in silence.
import { actualDimensions, protectionMinutes } from '@charline/knowledge';
import { type Element, irrelevantFields, isPanel, type Layer } from '@charline/project';
import { finding } from '@charline/requirements';
import type { Finding, Missing, Note, Requirement } from '@charline/result';

type Given<Field extends keyof Element> = NonNullable<Element[Field]>;
type Harmless = { readonly [Field in keyof Element]?: (value: Given<Field>, element: Element) => boolean };

/** Layups are quoted to the nearest eighth of an inch. */
const THICKNESS_ROUNDING_INCHES = 0.125;
/** No panel is this thick, so a greater figure is its size in plan. */
const LEAST_PLAN_INCHES = 24;
/** Table 705.5 asks for nothing from here on. */
const FAR_INCHES = 30 * 12;
/** Nor 705.2 of a projection. */
const CLEAR_OF_LINE_INCHES = 10 * 12;

const always = () => true;
const isZero = (value: number) => value === 0;
const isUpright = ({ kind }: Element) => kind === 'column' || kind === 'wall';

const atLeastThickness = (inches: number, element: Element) =>
  inches >= (actualDimensions(element).depth ?? 0) - THICKNESS_ROUNDING_INCHES;

const withinHeight = (inches: number, element: Element) =>
  !isUpright(element) || inches <= Math.min(element.height ?? Infinity, element.weakAxisHeight ?? Infinity);

const bracedAsChecked = (bracing: Given<'bracing'>, element: Element) =>
  bracing === 'continuous' || withinHeight(bracing, element);

const noWeaker = (layers: readonly Layer[], element: Element) =>
  protectionMinutes({ protection: [...layers] }) >= protectionMinutes(element);

/** When a field that is given in vain cannot bear on the verdict. One that is not listed here always can. */
const HARMLESS: Harmless = {
  // The component additive method reads the size of the framing.
  width: (inches, element) =>
    inches >= LEAST_PLAN_INCHES || atLeastThickness(inches, element) || element.product === 'light-frame',
  depth: atLeastThickness,
  height: atLeastThickness,
  spans: (spans, element) => withinHeight(Math.max(...spans), element),
  weakAxisHeight: (inches, element) =>
    withinHeight(inches, element) && !(element.kind === 'beam' && element.forces?.axial),
  bracing: bracedAsChecked,
  bottomBracing: bracedAsChecked,
  spacing: (inches, element) => !isPanel(element) || inches <= Math.max(...(element.spans ?? [Infinity])),
  endConditions: (ends, { kind }) => ends === 'pinned-pinned' || kind === 'connection',
  eccentricity: isZero,
  weakEccentricity: isZero,
  spanDirection: (direction) => direction === 'major',
  volumeFactor: (factor) => factor === 1,
  keptDry: (dry) => dry,
  builtUp: (builtUp, { product }) => !builtUp || (product !== 'clt' && product !== 'glt'),
  exposed: (faces, { kind }) =>
    kind === 'wall' ? faces.length === 1 : kind === 'connection' || !faces.includes('top'),
  joint: ({ gap = 0, sealed }, { kind }) =>
    kind !== 'connection' || sealed === true || (gap === 0 && sealed === undefined),
  sheathingMaterial: (material, element) => material === 'wood-structural-panel' || !element.sheathing,
  otherFace: noWeaker,
  exteriorProtection: (layers, element) => isPanel(element) || noWeaker(layers, element),
  exterior: (exterior, { kind }) => !exterior || kind === 'roof',
  fireSeparationDistance: (inches, element) =>
    inches >= (isPanel(element) ? CLEAR_OF_LINE_INCHES : FAR_INCHES),
  // These could only earn credit, and none is taken.
  topping: always,
  sheathing: always,
  plies: always,
  minorDesignValues: always,
  eurocode: always,
  heightAboveFloor: always,
  integral: always,
  firestop: always,
  role: always,
  loadBearing: always,
  finish: always,
  shieldedBy: always,
  sprinklered: always,
  concealedProtection: always,
};

/** The rules read these on any element, though the forms offer them only where they are usual. */
// prettier-ignore
const ALWAYS_READ = [
  'encloses',
  'supports', 'levelsCarried', 'servesAs', 'separates', 'storiesConnected', 'passesThrough', 'occupantLoad', 'insulation',
];

const unusedFields = (element: Element) =>
  irrelevantFields(element).filter((field) => !ALWAYS_READ.includes(field));

/** These can bear on what the code asks, or on a heavy timber size. The rest matter only to an hourly rating. */
const BEYOND_STRENGTH = [
  'width',
  'depth',
  'layup',
  'builtUp',
  'sheathingMaterial',
  'otherFace',
  'exteriorProtection',
  'exterior',
  'fireSeparationDistance',
  'projection',
];

function couldMatter(field: keyof Element, element: Element, { minutes }: Requirement): boolean {
  const harmless = HARMLESS[field] as ((value: unknown, element: Element) => boolean) | undefined;
  return !harmless?.(element[field], element) && (minutes !== 0 || BEYOND_STRENGTH.includes(field));
}

/** The finding that stops a pass while something that the file states has not been weighed. */
export function unweighedFindings(element: Element, required: Requirement): Finding[] {
  const what = [element.product, element.kind].filter(Boolean).join(' ');
  const missing: Missing[] = [
    ...(element.openQuestions ?? []),
    ...unusedFields(element)
      .filter((field) => couldMatter(field, element, required))
      .map((field) => ({
        field,
        question: `What is meant by ${field}? It is not used for a ${what}, and could change the verdict. Put the fact in the field that takes it, or remove it.`,
      })),
  ];
  const note = { message: 'The file states something that has not been weighed.', citation: 'IBC 703.2' };
  return missing.length > 0 ? [finding('unweighed', 'undetermined', note, { missing })] : [];
}

const MOST_NAMED = 8;

/** A warning for each field that elements give in vain. */
export function unusedFieldWarnings(elements: readonly Element[]): Note[] {
  const idsByField = new Map<string, string[]>();
  for (const element of elements)
    for (const field of unusedFields(element)) {
      const ids = idsByField.get(field) ?? [];
      idsByField.set(field, ids);
      ids.push(element.id);
    }
  return [...idsByField].map(([field, ids]) => {
    const more = ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : '';
    return {
      message: `The field ${field} does not apply to the kind or product of ${ids.slice(0, MOST_NAMED).join(', ')}${more}.`,
    };
  });
}
