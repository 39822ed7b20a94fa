// The rooms of IBC Table 509.1.
import { areaOf, type IncidentalRoom, type IncidentalUse, type Use } from '@charline/project';
import { type Finding, storiesText } from '@charline/result';
import { stage } from '@charline/rules';
import { z } from 'zod';
import { cellOf, type Code, limitOf } from '../code/code';
import { buildingFacts } from '../code/facts';
import { findingParams, findingsOf, ofType } from '../code/findings';
import { type CitedNote, restingOn } from '../code/notes';
import type { Provision } from '../code/provisions';
import { percentOf, showPercent, type Tier, tiersOf } from './tiers';

const incidentalRules = stage('incidental-uses', z.strictObject(findingParams));

type Surrounding = Pick<Use, 'occupancy' | 'use'>;

const severity = ({ value }: Provision): number => (typeof value === 'number' ? value : Infinity);

/** The most demanding cell for a room among the uses that may surround it; nothing if it is incidental to none. */
export function roomCell(
  room: IncidentalUse,
  around: readonly Surrounding[],
  sprinklered: boolean,
  code: Code,
) {
  const cellIn = ({ occupancy, use }: Surrounding) =>
    [use, occupancy.slice(0, 3), occupancy.slice(0, 1), '']
      .flatMap((place) =>
        place === undefined
          ? []
          : (cellOf(code, '509.1', `${room} ${place}`.trim(), sprinklered ? 'S' : 'NS') ?? []),
      )
      .slice(0, 1);
  return around.flatMap(cellIn).sort((one, other) => severity(other) - severity(one) || 0)[0];
}

/** Unknown where the building names no system. */
export function isSprinklered(
  { sprinklered }: Partial<IncidentalRoom>,
  inPodium: boolean,
  { project }: Code,
) {
  const { sprinklers, podiumSprinklers = sprinklers } = project.building ?? {};
  const system = inPodium ? podiumSprinklers : sprinklers;
  return sprinklered === true || (system && system === 'NFPA-13');
}

/** The table lists these only above a size, but for the waste rooms of health care. */
function sizeMatters(room: IncidentalUse, around: readonly Surrounding[]): boolean {
  const inCare = around.some(({ occupancy, use }) => occupancy === 'I-2' || use === 'ambulatory-care');
  return room === 'laundry' || room === 'storage-room' || (room === 'waste-room' && !inCare);
}

function cellInWords(cell: Provision | undefined): string {
  if (!cell) return 'nothing';
  if (cell.value === 'NP') return 'not permitted';
  return cell.value === 0 ? 'sprinklers alone' : 'rating';
}

export interface RoomRuling {
  readonly room: IncidentalUse;
  readonly stories: readonly number[];
  readonly verdicts: readonly Finding[];
  /** Where it needs a rated enclosure. */
  readonly enclosure?: { readonly note: CitedNote; readonly minutes: number };
}

async function ruleOn(
  given: IncidentalRoom,
  { level, stories, podium, uses }: Tier,
  code: Code,
): Promise<RoomRuling> {
  const { room, area } = given;
  const sprinklered = isSprinklered(given, podium, code);
  const cell = roomCell(room, uses, sprinklered ?? false, code);
  const listed = (level.incidentalUses ?? []).filter(
    (other) =>
      roomCell(other.room, uses, false, code) &&
      !(sizeMatters(other.room, uses) && other.area <= limitOf(code, 'smallRoomArea').value),
  );
  const sharePercent = percentOf(areaOf(listed), areaOf(level.uses));
  const outcome = await incidentalRules.decide(
    {
      ...buildingFacts(code),
      room: room.replace('-', ' '),
      place: storiesText(stories),
      area,
      cell: cellInWords(cell),
      sizeMatters: sizeMatters(room, uses),
      sharePercent,
      sprinklered,
    },
    code.edition,
  );
  const [rule] = ofType(outcome.fired, 'separation');
  return {
    room,
    stories,
    verdicts: findingsOf(outcome, code, { share: showPercent(sharePercent) }),
    enclosure: rule && cell && { note: restingOn(rule.note, [cell]), minutes: 60 * severity(cell) },
  };
}

export const roomRulings = async (code: Code): Promise<RoomRuling[]> =>
  Promise.all(
    (await tiersOf(code)).flatMap((tier) =>
      (tier.level.incidentalUses ?? []).map((room) => ruleOn(room, tier, code)),
    ),
  );
