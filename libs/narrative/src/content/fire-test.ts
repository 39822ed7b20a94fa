import type { ChecklistItem, CitedTest, Route } from '@charline/result';
import { introduced, list, paragraph, prose, see, table } from '../compose';
import type { Block, Span } from '../document';
import { quantityText } from '../units';
import { checksTable } from './calculation';
import { cited, duration } from './wording';

const STATES: Readonly<Record<ChecklistItem['state'], Span>> = {
  met: { text: 'Met', style: 'satisfied' },
  'not-met': { text: 'Not met', style: 'not-satisfied' },
  unknown: { text: 'Unknown', style: 'undetermined' },
};

const SAFER: Span = { text: 'Safe side', style: 'needs-approval' };

/** An engineering analysis counts such an item as met, and names it in what it asks the official to accept. */
const differsSafely = ({ state, message }: ChecklistItem, { id, approvals }: Route): boolean =>
  id.startsWith('engineering-analysis:') &&
  state === 'met' &&
  approvals.some((asked) => asked.message.includes(message));

/** Of an item that is met as tested, the two columns say all there is. */
const isPlainlyMet = ({ id, state, citation }: ChecklistItem): boolean =>
  state === 'met' && id !== 'insulation' && ['IBC 703.2.1', 'IBC 721.1'].includes(citation);

function provenance({ id, title, laboratory, standard, report, date, ratingMinutes }: CitedTest): string[] {
  const run = [laboratory && `by ${laboratory}`, standard && `to ${standard}`].filter(Boolean).join(' ');
  const record = [report && `report ${report}`, date && `dated ${date}`].filter(Boolean).join(', ');
  const unknown = [!laboratory && 'laboratory', !report && 'report number'].filter(Boolean).join(' or ');
  return [
    `Test ${id}${title === id ? '' : ` (${title})`} ${run || record ? 'was run' : 'is on record'}${run && ` ${run}`}${record && ` (${record})`}.`,
    unknown && `Its record names no ${unknown}.`,
    ratingMinutes === undefined ? '' : `The assembly was rated for ${duration(ratingMinutes)}.`,
  ];
}

const checklistTable = (route: Route, caption: string, anchor: string): Block[] =>
  table(
    { caption, anchor },
    [
      { title: 'Item', width: 20 },
      { title: route.prescriptiveItem ? 'Listed' : 'Tested', width: 22 },
      { title: 'Proposed', width: 22 },
      { title: 'Result', width: 12 },
      { title: 'Remark', width: 30 },
    ],
    (route.checklist ?? []).map((item) => [
      item.title,
      item.tested,
      item.proposed,
      differsSafely(item, route) ? SAFER : STATES[item.state],
      !isPlainlyMet(item) && cited(item),
    ]),
  );

/** The item of IBC 721 that a route rests on, listed beside proposed. */
export function itemAccount(id: string, route: Route, anchor: string): Block[] {
  const checklistAnchor = `${anchor}-checklist`;
  return [
    ...paragraph(prose`${see(checklistAnchor)} sets the listed assembly beside the proposed one.`),
    ...checklistTable(route, `${route.citation} compared with ${id}.`, checklistAnchor),
  ];
}

/** The test that a route rests on, and the checklist with tested beside proposed. */
export function testAccount(id: string, route: Route, test: CitedTest, anchor: string): Block[] {
  const { checklist = [], allowableLoad } = route;
  const checklistAnchor = `${anchor}-checklist`;
  return [
    ...paragraph(
      ...provenance(test),
      checklist.length > 0 &&
        prose`${see(checklistAnchor)} sets the tested assembly beside the proposed one.`,
      allowableLoad &&
        `At the proposed spans the test covers a total load of ${quantityText(allowableLoad)}.`,
    ),
    ...checklistTable(route, `Test ${test.id} compared with ${id}.`, checklistAnchor),
    ...checksTable(route, `Load effects in ${id} against those that the test covers.`, `${anchor}-checks`),
    ...introduced('The report states these limitations:', list(test.limitations)),
  ];
}
