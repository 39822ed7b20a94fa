import { ibcLimits, protectionMinutes } from '@charline/knowledge';
import { isExteriorWall, type Layer, type Ply } from '@charline/project';
import type { Code } from '@charline/requirements';
import type { RouteContext } from './route';

type Setting = Pick<RouteContext, 'element' | 'required' | 'code'>;

/** A face that a fire can reach, and the noncombustible protection that it is credited with. */
export interface Face {
  readonly field: 'protection' | 'testedProtection' | 'otherFace' | 'exteriorProtection';
  readonly minutes: number;
  /** Absent where the element does not state them. */
  readonly layers: readonly Layer[] | undefined;
}

export const SECOND_FACE_FIELDS = ['exteriorProtection', 'otherFace'] as const;

/** Types IV-A, IV-B and IV-C, for which IBC 602.4 and 2304.10.1 have rules of their own. */
export const isTallTimber = ({ project }: Code): boolean =>
  ['IV-A', 'IV-B', 'IV-C'].includes(project.building?.constructionType ?? '');

export const ratedFromBothSides = ({ element, required: { fireSides } }: Setting): boolean =>
  element.kind === 'wall' && !(fireSides.length === 1 && fireSides[0] === 'inside');

/** Whether a wall is rated from a second face of which nothing is said. */
export const secondFaceUnstated = (setting: Setting): boolean =>
  ratedFromBothSides(setting) && SECOND_FACE_FIELDS.every((field) => !setting.element[field]);

export const outsideUnstated = (setting: Setting): boolean =>
  isExteriorWall(setting.element) && secondFaceUnstated(setting);

export const isSymmetrical = (layup: readonly Ply[] = []): boolean =>
  layup.every(({ thickness, direction }, index) => {
    const opposite = layup[layup.length - 1 - index];
    return thickness === opposite?.thickness && direction === opposite.direction;
  });

/** An outside face that is not stated has only what IBC 602.4 makes a condition for it. */
function unstatedOutside(code: Code): Face {
  const least = (isTallTimber(code) && ibcLimits().limits.outsideProtectionMinutes?.value) || 0;
  const minutes = typeof least === 'number' ? least : least[code.edition];
  return { field: 'exteriorProtection', minutes, layers: undefined };
}

/** The faces that are rated, `protection` first. An interior wall that states one face is alike on both. */
export function facesOf(setting: Setting): [Face, ...Face[]] {
  const { element, code } = setting;
  const first: Face = {
    field: element.testedProtection ? 'testedProtection' : 'protection',
    minutes: protectionMinutes(element),
    layers: element.protection,
  };
  if (!ratedFromBothSides(setting)) return [first];
  if (outsideUnstated(setting)) return [first, unstatedOutside(code)];
  const stated = SECOND_FACE_FIELDS.flatMap((field) => {
    const layers = element[field];
    return layers ? [{ field, layers, minutes: protectionMinutes({ protection: layers }) }] : [];
  });
  return [first, ...stated];
}

/** The face that a wall's rating is taken from. IBC 703.2.1.1, 705.5. */
export const weakestFace = (setting: Setting): Face =>
  facesOf(setting).reduce((one, other) => (other.minutes < one.minutes ? other : one));
