import { ibcTable, type TableNumber } from '@charline/knowledge';
import { type Building, occupanciesOf, type Occupancy, SPRINKLERS, type Sprinklers } from '@charline/project';
import { stage } from '@charline/rules';
import { z } from 'zod';
import { cellOf, type Code, limitOf } from '../code/code';
import type { CitedNote } from '../code/notes';
import { amountOf, type Provision } from '../code/provisions';
import { type Relief, reliefsOf } from './reliefs';

const paramsSchema = z.strictObject({
  heightRow: z.string(),
  areaRow: z.string(),
  storiesOfArea: z.string(),
});

const rows = stage('height-and-area', paramsSchema);

/** The most that one table allows one occupancy. */
export interface Allowance {
  /** Infinite where unlimited, and zero where not permitted. */
  readonly most: number;
  readonly provisions: readonly Provision[];
}

/** Equation 5-1, with its terms. */
export interface AreaAllowance extends Allowance {
  readonly row: string;
  readonly tabulated: number;
  readonly increase?: { readonly unsprinklered: number; readonly factor: number };
}

/** What the three tables allow one occupancy; nothing where they lack it. */
export interface Allowances {
  /** As the building names it, which may be without its condition. */
  readonly occupancy: Occupancy;
  readonly row: CitedNote;
  readonly height?: Allowance;
  readonly stories?: Allowance;
  /** Of one story. */
  readonly area?: AreaAllowance;
  /** Of a building of one story, which is what the basements may have. IBC 506.1.3. */
  readonly oneStoryArea?: AreaAllowance;
  /** Sa of Equation 5-2. */
  readonly storiesOfArea: Provision<number>;
}

const CONDITIONS = ['I-1 Condition 1', 'I-1 Condition 2'] as const;

/** One of the cases that an absent sprinkler system or I-1 condition leaves open. */
interface Case {
  readonly sprinklers: Sprinklers;
  readonly condition?: (typeof CONDITIONS)[number];
}

export interface AllowanceCase extends Case {
  readonly mix: readonly Allowances[];
  readonly roof: readonly Allowances[];
  readonly reliefs: readonly Relief[];
}

/** The stories that count: those above any podium. IBC 510.2. */
export const storiesAbovePodium = ({ stories, podiumStories = 0 }: Building): number | undefined =>
  stories && stories - podiumStories;

/** The factor If, without interpolation, which is the safe reading. IBC Table 506.3.3. */
export function frontageFactor({ frontage }: Building, code: Code): Provision | undefined {
  const { length = 0, perimeter = Infinity, width = 0 } = frontage ?? {};
  const table = ibcTable('506.3.3');
  const reached = (steps: readonly string[], value: number) =>
    steps.findLast((step) => parseFloat(step) <= value + 1e-9) ?? '';
  const row = reached([...table.rows.keys()], (100 * length) / perimeter);
  return cellOf(code, '506.3.3', row, reached(table.columns, width / 12));
}

async function rowRule(occupancy: Occupancy, sprinklers: Sprinklers, stories: number, code: Code) {
  const [rule] = (await rows.decide({ occupancy, sprinklers, stories }, code.edition)).fired;
  if (!rule) throw new Error('One rule in rules/height-and-area must hold.');
  return rule;
}

async function allowancesFor(
  occupancy: Occupancy,
  { sprinklers, condition = 'I-1 Condition 2' }: Case,
  building: Building,
  code: Code,
): Promise<Allowances> {
  const group = occupancy === 'I-1' ? condition : occupancy;
  // Only the area depends on the stories here, and it is not judged without them.
  const rule = await rowRule(group, sprinklers, storiesAbovePodium(building) ?? Infinity, code);
  const { heightRow, areaRow, storiesOfArea } = rule.params;
  const read = (table: TableNumber, row: string): Allowance | undefined => {
    const cell = cellOf(code, table, `${group} ${row}`, building.constructionType ?? '');
    return cell && { most: amountOf(cell), provisions: [cell] };
  };
  const areaIn = (row: string): AreaAllowance | undefined => {
    const [tabulated, unsprinklered, factor] = [
      read('506.2', row),
      read('506.2', 'NS'),
      frontageFactor(building, code),
    ];
    const plain = tabulated && { ...tabulated, row, tabulated: tabulated.most };
    if (!plain?.most || !unsprinklered || !factor?.value) return plain;
    return {
      ...plain,
      most: plain.most + unsprinklered.most * amountOf(factor),
      increase: { unsprinklered: unsprinklered.most, factor: amountOf(factor) },
      provisions: [...plain.provisions, ...unsprinklered.provisions, factor],
    };
  };
  return {
    occupancy,
    row: rule.note,
    height: read('504.3', heightRow),
    stories: read('504.4', heightRow),
    area: areaIn(areaRow),
    oneStoryArea: building.basements
      ? areaIn((await rowRule(group, sprinklers, 1, code)).params.areaRow)
      : undefined,
    storiesOfArea: limitOf(code, storiesOfArea),
  };
}

/** The height and stories of an occupancy under a special provision. IBC 510.4 to 510.6. */
function relieved(
  allowances: Allowances,
  { groups, adds, raisesTo, parking }: Relief,
  code: Code,
): Allowances {
  if (!groups?.some((group) => allowances.occupancy.startsWith(group))) return allowances;
  const raised = (id: 'height' | 'stories'): Allowance | undefined => {
    const allowed = allowances[id];
    if (!allowed?.most) return allowed;
    const [added, least] = [adds, raisesTo].map((limits) => limits && limitOf(code, limits[id]));
    const uncounted = id === 'stories' && parking === 'uncounted' ? 1 : 0;
    return {
      most: Math.max(allowed.most + (added?.value ?? uncounted), least?.value ?? 0),
      provisions: [...allowed.provisions, ...[added, least].flatMap((limit) => limit ?? [])],
    };
  };
  return { ...allowances, height: raised('height'), stories: raised('stories') };
}

async function allowanceCase(open: Case, building: Building, code: Code): Promise<AllowanceCase> {
  const reliefs = await reliefsOf(code, open.sprinklers);
  const { parkingType } = building;
  const of = async (occupancy: Occupancy) => {
    const own = await allowancesFor(occupancy, open, building, code);
    if (occupancy !== 'S-2' || !parkingType || !reliefs.some(({ parking }) => parking === 'uncounted'))
      return reliefs.reduce((allowances, relief) => relieved(allowances, relief, code), own);
    // Section 510.4 adds no area, so parking of another type has the lesser of the two.
    const other = await allowancesFor(occupancy, open, { ...building, constructionType: parkingType }, code);
    return (other.area?.most ?? 0) < (own.area?.most ?? 0) ? other : own;
  };
  const mix = await Promise.all([...new Set(building.occupancy)].map(of));
  return { ...open, reliefs, mix, roof: await Promise.all(occupanciesOf(building.roofUses ?? []).map(of)) };
}

/** The allowances of every occupancy, in each case that is left open. */
export function allowanceCases(building: Building, code: Code): Promise<AllowanceCase[]> {
  const conditions = building.occupancy?.includes('I-1') ? CONDITIONS : [undefined];
  return Promise.all(
    (building.sprinklers ? [building.sprinklers] : SPRINKLERS).flatMap((sprinklers) =>
      conditions.map((condition) => allowanceCase({ sprinklers, condition }, building, code)),
    ),
  );
}
