import { ibcTable, type TableNumber } from '@charline/knowledge';
import { type Building, type Occupancy, SPRINKLERS } from '@charline/project';
import { stage } from '@charline/rules';
import { z } from 'zod';
import { cellOf, type Code, limitOf } from '../code/code';
import type { CitedNote } from '../code/notes';
import type { Provision } from '../code/provisions';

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

/** What the three tables allow one occupancy; nothing where they lack it. */
export interface Allowances {
  readonly occupancy: Occupancy;
  readonly row: CitedNote;
  readonly height?: Allowance;
  readonly stories?: Allowance;
  /** Of one story: Equation 5-1. */
  readonly area?: Allowance;
  /** Sa of Equation 5-2. */
  readonly storiesOfArea: Provision<number>;
}

function amount({ value }: Provision): number {
  if (typeof value === 'number') return value;
  return value === 'UL' ? Infinity : 0;
}

/** The stories that count: those above any podium. IBC 510.2. */
export const storiesAbovePodium = ({ stories, podiumStories = 0 }: Building): number | undefined =>
  stories && stories - podiumStories;

/** The factor If, without interpolation, which is the safe reading. IBC Table 506.3.3. */
export function frontageFactor(code: Code): Provision | undefined {
  const { length = 0, perimeter = Infinity, width = 0 } = code.project.building?.frontage ?? {};
  const table = ibcTable('506.3.3');
  const reached = (steps: readonly string[], value: number) =>
    steps.findLast((step) => parseFloat(step) <= value + 1e-9) ?? '';
  const row = reached([...table.rows.keys()], (100 * length) / perimeter);
  return cellOf(code, '506.3.3', row, reached(table.columns, width / 12));
}

async function allowancesFor(occupancy: Occupancy, sprinklers: string, code: Code): Promise<Allowances> {
  const { building = {} } = code.project;
  // Only the area depends on the stories here, and it is not judged without them.
  const facts = { occupancy, sprinklers, stories: storiesAbovePodium(building) ?? Infinity };
  const [rule] = (await rows.decide(facts, code.edition)).fired;
  if (!rule) throw new Error('One rule in rules/height-and-area must hold.');
  const { heightRow, areaRow, storiesOfArea } = rule.params;
  const read = (table: TableNumber, row: string): Allowance | undefined => {
    const cell = cellOf(code, table, `${occupancy} ${row}`, building.constructionType ?? '');
    return cell && { most: amount(cell), provisions: [cell] };
  };
  const [tabulated, unsprinklered, factor] = [
    read('506.2', areaRow),
    read('506.2', 'NS'),
    frontageFactor(code),
  ];
  const increased = tabulated?.most && unsprinklered && factor?.value;
  return {
    occupancy,
    row: rule.note,
    height: read('504.3', heightRow),
    stories: read('504.4', heightRow),
    area: increased
      ? {
          most: tabulated.most + unsprinklered.most * amount(factor),
          provisions: [...tabulated.provisions, ...unsprinklered.provisions, factor],
        }
      : tabulated,
    storiesOfArea: limitOf(code, storiesOfArea),
  };
}

const CONDITIONS = ['I-1 Condition 1', 'I-1 Condition 2'] as const;

/** The allowances of every occupancy, in each case that an absent sprinkler system or I-1 condition leaves open. */
export function allowanceCases(code: Code): Promise<Allowances[][]> {
  const { occupancy = [], sprinklers } = code.project.building ?? {};
  const mixes = occupancy.includes('I-1')
    ? CONDITIONS.map((condition) => occupancy.map((group) => (group === 'I-1' ? condition : group)))
    : [occupancy];
  return Promise.all(
    (sprinklers ? [sprinklers] : SPRINKLERS).flatMap((system) =>
      mixes.map((mix) => Promise.all(mix.map((group) => allowancesFor(group, system, code)))),
    ),
  );
}
