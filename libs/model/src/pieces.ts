// The parts of a model, measured: those that are timber, and those that only hold timber up or lie on it.
import { cornersOf, facesOf, sizeOf } from './geometry/box';
import { memberShape } from './geometry/member';
import { panelShape } from './geometry/panel';
import { outlineOf } from './geometry/plan';
import { FLUSH, type Shape } from './geometry/shape';
import type { Vector } from './geometry/vector';
import type { IfcFile } from './ifc/file';
import type { Part } from './ifc/parts';
import { checkCount } from './limits';
import { type Material, materialOf, notTimber } from './materials';

const LINEAR: readonly Part['className'][] = ['BEAM', 'COLUMN', 'MEMBER'];
const NOT_STRUCTURE = /^IFC(STAIR|RAMP|RAILING|CURTAINWALL|DOOR|WINDOW)/;
const FITTINGS = ['STRINGER', 'MULLION', 'CURTAIN_PANEL'];
/** In inches. No beam is this wide and this flat, so such a member is a panel, as some exporters class them. */
const PANEL_WIDTH = 36;

export interface Piece extends Shape {
  readonly part: Part;
  readonly material: Material;
  readonly outline: readonly Vector[];
}

export interface LeftOut {
  readonly part: Part;
  readonly material: Material;
  readonly reason: string;
  /** It is left out only because its material is not known. */
  readonly undecided: boolean;
}

export const isTimber = ({ material }: Piece): boolean => material.sort === 'timber';

export const isRoof = ({ kind, part }: Piece): boolean =>
  kind === 'floor' &&
  (part.className === 'ROOF' || part.predefined === 'ROOF' || part.within.includes('IFCROOF'));

export const kindOf = (piece: Piece): Shape['kind'] | 'roof' => (isRoof(piece) ? 'roof' : piece.kind);

/** A yes or no of the common property sets. */
export function flagOf({ properties }: Part, name: 'loadbearing' | 'isexternal'): boolean | undefined {
  const value = properties.get(name) ?? '';
  return /^(?:t|true|yes|1)$/i.test(value) ? true : /^(?:f|false|no|0)$/i.test(value) ? false : undefined;
}

function shapeOf(file: IfcFile, part: Part): Shape | undefined {
  const own = file.solids(part.id);
  const solids = (own.length > 0 ? own : part.pieces.flatMap((id) => file.solids(id))).map(facesOf);
  const asPanel = () => panelShape(solids, part.className === 'WALL', part.materials.length);
  const member = LINEAR.includes(part.className)
    ? memberShape(solids, part.className === 'COLUMN')
    : undefined;
  const [thin = 0, broad = 0] =
    member?.box
      .slice(1)
      .map(sizeOf)
      .sort((one, other) => one - other) ?? [];
  const slab = member?.kind === 'beam' && sizeOf(member.box[1]) === broad && member.flaws.length === 0;
  const shape = !member || (slab && broad >= PANEL_WIDTH && broad > 4 * thin) ? asPanel() : member;
  return shape?.box.every((side) => sizeOf(side) > FLUSH && Number.isFinite(sizeOf(side)))
    ? shape
    : undefined;
}

function reasonToPass({ className, predefined, within }: Part): string | undefined {
  if (className === 'BUILDINGELEMENTPROXY')
    return 'It is a proxy, of no known kind. If it is structure, export it as a beam, column, slab or wall.';
  return FITTINGS.includes(predefined) || within.some((whole) => NOT_STRUCTURE.test(whole))
    ? 'It is part of a stair, ramp, railing, curtain wall, door or window.'
    : undefined;
}

export function measure(file: IfcFile, parts: readonly Part[], timber: readonly string[]) {
  const pieces: Piece[] = [];
  const leftOut: LeftOut[] = [];
  const sorted = parts
    .filter(({ id, assembled }) => !assembled || file.solids(id).length > 0)
    .map((part) => ({ part, material: materialOf(part, !LINEAR.includes(part.className), timber) }))
    // Furniture and equipment are proxies too.
    .filter(({ part, material }) => part.className !== 'BUILDINGELEMENTPROXY' || material.sort === 'timber');
  const timbers = sorted.filter(
    ({ part, material }) => material.sort === 'timber' && !reasonToPass(part),
  ).length;
  checkCount('members', timbers);
  for (const { part, material } of sorted) {
    const passed = reasonToPass(part);
    // A steel plate in a connection is no wall, and holds nothing up.
    const idle = material.sort !== 'timber' && (timbers === 0 || part.className === 'PLATE');
    const shape = passed || idle ? undefined : shapeOf(file, part);
    const linear = LINEAR.includes(part.className) && shape?.kind !== 'floor';
    // Only decks are looked at face by face again.
    if (shape && material.sort !== 'covering')
      pieces.push({
        ...shape,
        faces: shape.kind === 'floor' ? shape.faces : [],
        outline: material.sort === 'timber' ? outlineOf(cornersOf(shape.faces)) : [],
        part,
        material: materialOf(part, !linear, timber),
      });
    const unmeasured = shape ? undefined : 'It has no solid shape that can be measured.';
    const reason = passed ?? (material.sort === 'timber' ? unmeasured : notTimber(material));
    if (reason) leftOut.push({ part, material, reason, undecided: !passed && material.sort === 'unknown' });
  }
  return { pieces, leftOut };
}
