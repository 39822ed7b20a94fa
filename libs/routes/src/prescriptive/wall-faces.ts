import { claddingOf, isGypsumBoard, layersOf, type TableItem } from '@charline/knowledge';
import { type Element, isExteriorWall, type Layer } from '@charline/project';
import { SECOND_FACE_FIELDS } from '../faces';
import { byLayers } from '../fire-test/coverings';
import { both, compared, type Likeness, OTHER, SAME, ungiven } from '../fire-test/likeness';

type Face = readonly Layer[];

const isPanel = ({ material }: Layer): boolean => material === 'wood-structural-panel';

/** A face without the wood panels that lie against the studs. */
const overPanels = (face: Face): Face => face.slice(0, face.findLastIndex((layer) => !isPanel(layer)) + 1);

export const statedFarFaces = (element: Element): Face[] =>
  SECOND_FACE_FIELDS.map((field) => element[field]).filter((face) => face !== undefined);

/** The sheathing lies under the far face, unless that already holds such a board and so may state it again. */
function withSheathing(face: Face, element: Element): Face {
  const { sheathing: thickness, sheathingMaterial: material = 'wood-structural-panel' } = element;
  if (!thickness || material === 'lumber' || material === 'fiberboard') return face;
  return face.some(material === 'gypsum' ? isGypsumBoard : isPanel)
    ? face
    : [...face, { material, thickness }];
}

/** An interior wall that states one face is alike on both. */
export function farFacesOf(element: Element): Face[] {
  const stated = statedFarFaces(element);
  const unstated = isExteriorWall(element) ? [] : (element.protection ?? []);
  return (stated.length > 0 ? stated : [unstated]).map((face) => withSheathing(face, element));
}

const listedFarFace = (item: TableItem): Face => layersOf(item.outside ?? item.face);

/** Panels beneath a face are a matter of their own, unless the item lists one. */
const byFace = (listed: Face, face: Face): Likeness =>
  byLayers(listed, listed.some(isPanel) ? face : overPanels(face));

export function compareNearFace(item: TableItem, element: Element): Likeness {
  if (element.testedProtection) return OTHER;
  const compare = element.kind === 'wall' ? byFace : byLayers;
  return compare(layersOf(item.face), element.protection ?? []);
}

export function compareFarFace(item: TableItem, element: Element): Likeness {
  const listed = listedFarFace(item);
  const layers = farFacesOf(element)
    .map((face) => byFace(listed, face))
    .reduce(both);
  // A finish of stucco gives no thickness, and an outside that is not stated may hold more than its sheathing.
  const plasterUnstated =
    element.finish === 'stucco' &&
    listed[0]?.material === 'cement-plaster' &&
    statedFarFaces(element).every((face) => face[0]?.material !== 'cement-plaster');
  const open = isExteriorWall(element) && (statedFarFaces(element).length === 0 || plasterUnstated);
  const cladding = claddingOf(item);
  return both(
    open && layers === OTHER ? ungiven('exteriorProtection') : layers,
    cladding ? (isExteriorWall(element) ? compared('finish', cladding, element.finish) : OTHER) : SAME,
  );
}

/** The wood between the studs and a face that the item does not itself list. */
export function woodBeneath(item: TableItem, element: Element): 'panel' | 'other' | undefined {
  if (element.kind !== 'wall') return undefined;
  const { sheathing, sheathingMaterial, protection = [] } = element;
  if (sheathing && (sheathingMaterial === 'lumber' || sheathingMaterial === 'fiberboard')) return 'other';
  const faces = [protection, ...(listedFarFace(item).some(isPanel) ? [] : farFacesOf(element))];
  return faces.some((face) => overPanels(face).length < face.length) ? 'panel' : undefined;
}
