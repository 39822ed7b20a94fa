import { ibcTable } from '@charline/knowledge';
import { type Facts, stage } from '@charline/rules';
import { z } from 'zod';
import { type Bounds, exactly, table601Bounds } from './bounds';
import { cellOf, type Code } from '../code/code';
import { type CitedNote, worded } from '../code/notes';
import { showValue } from '../code/provisions';

const rows = stage('table-601', z.strictObject({ row: z.string().optional() }));

/** An element's cell of Table 601, before its notes. */
export interface BaseRating {
  readonly bounds: Bounds;
  readonly reason?: CitedNote;
  /** The cell, for the rules that apply its notes. */
  readonly facts: Facts;
}

const NO_CELL = { cell: 'none', cellHours: 0, cellNotes: [] };

export async function baseRating(facts: readonly Facts[], code: Code): Promise<BaseRating> {
  const { building } = code.project;
  if (!building) return { bounds: exactly(0), facts: NO_CELL };
  const [rule, ...others] = (await rows.decide(facts, code.edition)).fired;
  if (!rule || others.length > 0) throw new Error('Exactly one rule in rules/table-601 must hold.');
  const { row } = rule.params;
  if (row === undefined) return { bounds: exactly(0), reason: rule.note, facts: NO_CELL };
  const type = building.constructionType;
  const bounds = table601Bounds(code, row);
  const cell = type && cellOf(code, '601', row, type);
  if (!cell) return { bounds, facts: NO_CELL };
  const shown = { type, cell: cell.value === 0 ? 'no rating' : showValue(cell, code.units) };
  return {
    bounds,
    reason: worded(rule.note, code, shown, [cell]),
    facts: {
      cell: typeof cell.value === 'number' ? 'hours' : cell.value,
      cellHours: bounds.least / 60,
      cellNotes: ibcTable('601').rows.get(row)?.notes?.[type]?.split(' ') ?? [],
    },
  };
}
