import { CLAUSES, type Remarks } from '@charline/calculation/worksheet';
import { layerMinutes, protectionMinutes } from '@charline/knowledge';
import { showSize } from '@charline/result';
import { facesOf, outsideUnstated, secondFaceUnstated, weakestFace } from '../faces';
import type { RouteContext } from '../route';

/** What the second face of a wall is taken to have, where the element does not say. */
function secondFaceRemarks(context: RouteContext): Remarks {
  if (!secondFaceUnstated(context) || protectionMinutes(context.element) === 0) return {};
  if (!outsideUnstated(context))
    return {
      conditions: [{ message: 'Put the protection on both faces of the wall.', clause: 'IBC 703.2.1.1' }],
      assumptions: [{ message: 'With no otherFace given, both faces of the wall have the same protection.' }],
    };
  const { minutes } = weakestFace(context);
  const message = `Give the outside face at least ${minutes} min of noncombustible protection.`;
  return {
    conditions: [minutes > 0 && { message, clause: 'IBC 705.5, 722.7' }],
    assumptions: [
      {
        message: `With no exteriorProtection given, the outside face is taken ${minutes > 0 ? `to have ${minutes} min of protection` : 'to be bare'}.`,
      },
    ],
  };
}

export function protectionRemarks(context: RouteContext): Remarks {
  const { protection, testedProtection, faceProtection } = context.element;
  const faces = facesOf(context);
  const layers = faces.flatMap((face) => face.layers ?? []);
  const uneven = faceProtection && new Set(faces.map(({ minutes }) => minutes)).size > 1;
  const { conditions = [], assumptions = [] } = secondFaceRemarks(context);
  return {
    conditions: [
      testedProtection && {
        message:
          'Install the tested protection, which must be noncombustible, on each face that the fire can reach, as in the test that gave its time.',
        clause: 'IBC 703.6',
      },
      layers.some((layer) => layerMinutes(layer) > 0) && {
        message: `Fix the Type X board directly to the timber on each face ${faceProtection ? 'for which it is given' : 'that the fire can reach'}, with the fasteners and joints of IBC 722.7.2.`,
        routine: true,
        clause: 'IBC 722.7.2',
      },
      layers.some(({ material }) => material === 'type-c') && {
        message: 'Specify Type C board that is also labeled Type X, since it is credited as that.',
        clause: 'ASTM C1396',
        unconfirmed: true,
      },
      uneven && {
        message:
          'Where a board ends beside a face with less protection, close its edge, and fasten it into wood that the char from that face does not reach.',
        clause: 'IBC 722.7.2',
        unconfirmed: true,
      },
      ...conditions,
    ],
    assumptions: [
      !protection &&
        faces.some(({ field }) => field === 'protection') && {
          message: faceProtection
            ? 'The exposed faces that faceProtection does not name are taken to be bare.'
            : 'No protection is given, so the timber is taken to be bare.',
          routine: true,
        },
      ...assumptions,
      ...(layers.find((layer) => layerMinutes(layer) > 0)?.localTimes ?? []).map(
        ({ inches, minutes, amendedBy }) =>
          amendedBy !== undefined && {
            message: `A layer of ${showSize(inches)} Type X earns ${minutes} min, as locally amended.`,
            clause: `IBC Table 722.7.1(2), as amended by ${amendedBy}`,
          },
      ),
    ],
    warnings: [
      layers.some((layer) => layerMinutes(layer) === 0) && {
        message:
          'Only Type X board of 1/2 in or more earns protection time. The other layers are not counted.',
        clause: CLAUSES.protection,
      },
    ],
  };
}
