import { exposedSides, ibcLimits, protectionMinutes, type Side } from '@charline/knowledge';
import { type Element, isExteriorWall, type Layer, type Ply } from '@charline/project';
import type { Code } from '@charline/requirements';
import type { RouteContext } from './route';

type Setting = Pick<RouteContext, 'element' | 'required' | 'code'>;

/** A face that a fire can reach, and the noncombustible protection that it is credited with. */
export interface Face {
  readonly field: 'protection' | 'testedProtection' | 'otherFace' | 'exteriorProtection' | 'faceProtection';
  /** The side of a member that `faceProtection` names. */
  readonly side?: Side;
  readonly minutes: number;
  /** Absent where the element does not state them. */
  readonly layers: readonly Layer[] | undefined;
}

export const SECOND_FACE_FIELDS = ['exteriorProtection', 'otherFace'] as const;

/** Types IV-A, IV-B and IV-C, for which IBC 602.4 and 2304.10.1 have rules of their own. */
export const isTallTimber = ({ project }: Code): boolean =>
  ['IV-A', 'IV-B', 'IV-C'].includes(project.building?.constructionType ?? '');

export const ratedFromBothSides = ({ element, required: { fireSides } }: Setting): boolean =>
  element.kind === 'wall' &&
  (element.fireOnBothFaces === true || !(fireSides.length === 1 && fireSides[0] === 'inside'));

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

const statedFace = (field: Face['field'], layers: readonly Layer[]): Face => ({
  field,
  layers,
  minutes: protectionMinutes({ protection: [...layers] }),
});

const firstFace = ({ protection, testedProtection }: Element): Face => ({
  field: testedProtection ? 'testedProtection' : 'protection',
  minutes: protectionMinutes({ protection, testedProtection }),
  layers: protection,
});

/** Each exposed side of a member that gives its protection by face; nothing for any other element. */
export function sidesOf(element: Element): [Side, Face][] {
  const first = firstFace(element);
  return exposedSides(element).map(({ side, layers }) => [
    side,
    layers ? { ...statedFace('faceProtection', layers), side } : first,
  ]);
}

/** The faces that are rated; a wall's `protection` first. An interior wall that states one face is alike on both. */
export function facesOf(setting: Setting): [Face, ...Face[]] {
  const { element, code } = setting;
  const [first = firstFace(element), ...sides] = new Set(sidesOf(element).map(([, face]) => face));
  if (!ratedFromBothSides(setting)) return [first, ...sides];
  if (outsideUnstated(setting)) return [first, unstatedOutside(code)];
  const stated = SECOND_FACE_FIELDS.flatMap((field) => {
    const layers = element[field];
    return layers ? statedFace(field, layers) : [];
  });
  return [first, ...stated];
}

/** The face that a wall's rating is taken from. IBC 703.2.1.1, 705.5. */
export const weakestFace = (setting: Setting): Face =>
  facesOf(setting).reduce((one, other) => (other.minutes < one.minutes ? other : one));

/** The face of a wall opposite its weakest. */
export function strongerFace(setting: Setting): Face {
  const [first, ...others] = facesOf(setting);
  const [second = first] = others.sort((one, other) => one.minutes - other.minutes);
  return second.minutes > first.minutes ? second : first;
}
