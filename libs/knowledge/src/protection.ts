import { type Element, isPanel, type Layer, type LayerMaterial } from '@charline/project';
import { z } from 'zod';
import { knowledgeFile, provenanceFields } from './files';

export const protectionTable = knowledgeFile(
  'ibc/table-722-7-1-2.json',
  z.strictObject({
    ...provenanceFields,
    layers: z.array(
      z.strictObject({ material: z.literal('type-x'), inches: z.number(), minutes: z.number() }),
    ),
  }),
);

/** Whether a board is at least a listed thickness. Metric board is named to the nearest tenth of a millimetre. */
export const meetsThickness = (inches: number, listed: number): boolean => inches >= listed - 0.002;

/** The lesser materials that each one also is. Type C is a Type X board with a better core (ASTM C1396). */
const ALSO: Partial<Record<LayerMaterial, readonly LayerMaterial[]>> = {
  'type-c': ['type-x', 'gypsum'],
  'type-x': ['gypsum'],
  'type-x-lath': ['gypsum-lath'],
};

/** Whether a material is the one that is listed, or a better one of its kind. */
export const countsAs = (material: LayerMaterial, listed: LayerMaterial): boolean =>
  material === listed || (ALSO[material]?.includes(listed) ?? false);

export const isTypeX = ({ material }: Layer): boolean => countsAs(material, 'type-x');

/** Lath and plaster are not board. */
export const isGypsumBoard = ({ material }: Layer): boolean => countsAs(material, 'gypsum');

/** Minutes of noncombustible protection that one layer earns. IBC Table 722.7.1(2). */
export function layerMinutes(layer: Layer): number {
  const times = isTypeX(layer) ? (layer.localTimes ?? protectionTable().layers) : [];
  return times.findLast(({ inches }) => meetsThickness(layer.thickness, inches))?.minutes ?? 0;
}

type Covered = Pick<Element, 'protection' | 'testedProtection' | 'faceProtection' | 'exposed'> &
  Partial<Pick<Element, 'kind'>>;

const SIDES = ['top', 'bottom', 'left', 'right'] as const;
export type Side = (typeof SIDES)[number];

/** The exposed sides of a member that gives its protection by face, with the layers of those that it names. */
export const exposedSides = ({ kind = 'beam', faceProtection, exposed }: Covered) =>
  SIDES.filter((side) => faceProtection && !isPanel({ kind }) && (exposed?.includes(side) ?? true)).map(
    (side) => ({
      side,
      layers: faceProtection?.[side],
    }),
  );

/** The layers on each exposed face, once where all are alike. A face under tested protection has no entry. */
export function exposedLayers(element: Covered): Layer[][] {
  const usual = element.testedProtection ? undefined : (element.protection ?? []);
  const sides = exposedSides(element);
  const faces = sides.length > 0 ? sides.map(({ layers }) => layers ?? usual) : [usual];
  return faces.filter((layers) => layers !== undefined);
}

const minutesOf = (layers: readonly Layer[] = []): number =>
  layers.reduce((sum, layer) => sum + layerMinutes(layer), 0);

/** Minutes of noncombustible protection on an element's fire-exposed faces: a member's weakest. IBC 722.7, 703.6. */
export function protectionMinutes(element: Covered): number {
  const usual = element.testedProtection?.time ?? minutesOf(element.protection);
  const sides = exposedSides(element).map(({ layers }) => (layers ? minutesOf(layers) : usual));
  return sides.length > 0 ? Math.min(...sides) : usual;
}

/** The layers that a wall states for its second face, by either name. An exterior wall's is its outside. */
export const secondFace = ({
  exteriorProtection,
  otherFace,
}: Pick<Element, 'exteriorProtection' | 'otherFace'>): readonly Layer[] | undefined => {
  if (!exteriorProtection || !otherFace) return exteriorProtection ?? otherFace;
  const weaker =
    protectionMinutes({ protection: otherFace }) < protectionMinutes({ protection: exteriorProtection });
  return weaker ? otherFace : exteriorProtection;
};
