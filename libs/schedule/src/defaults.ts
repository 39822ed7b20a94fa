import { fold, isRecord, type Path, valueAt } from '@charline/input';
import type { Project } from '@charline/project';
import { leavesOf, setField, type TableField } from '@charline/tables';
import { kindIn, productIn } from './headings';

/** Ways of saying one thing. A row that uses one of them takes no default for another. */
const RIVALS: readonly (readonly string[])[][] = [
  [['size'], ['width', 'depth']],
  [['forces'], ['loads', 'pointLoads', 'spans']],
  [['loads.dead'], ['loads.superimposedDead']],
  [['protection'], ['testedProtection']],
];

export interface DefaultSet {
  readonly kinds?: readonly string[];
  readonly sheet?: string;
  /** As the project file spells them, kind and product first: the others depend on those. */
  readonly values: readonly [Path, unknown][];
}

export function defaultSets({ schedule, input }: Project): DefaultSet[] {
  const typed: unknown[] = [valueAt(input, ['schedule', 'defaults'])].flat();
  return (schedule?.defaults ?? []).map((parsed, index) => {
    const entry = typed[index];
    const { for: kinds, sheet, kind, product, topping, ...rest } = isRecord(entry) ? entry : {};
    const values = leavesOf({
      kind,
      product,
      topping: isRecord(topping) ? topping : parsed.topping,
      ...rest,
    });
    return {
      kinds: parsed.for,
      sheet: parsed.sheet,
      values: values.filter(([, value]) => value !== undefined),
    };
  });
}

function rivalled(key: string, row: Record<string, unknown>): boolean {
  const covers = (way: readonly string[]) => way.some((other) => `${key}.`.startsWith(`${other}.`));
  const used = (way: readonly string[]) => way.some((other) => valueAt(row, other.split('.')) !== undefined);
  // A row with no topping takes no thickness for one.
  if (key.startsWith('topping.') && fold(String(valueAt(row, ['topping', 'material']))) === 'none')
    return true;
  return RIVALS.some(
    (ways) => ways.some(covers) && !ways.some((way) => covers(way) && used(way)) && ways.some(used),
  );
}

function applies({ kinds, products }: TableField, row: Record<string, unknown>): boolean {
  const [kind, product] = [kindIn(row.kind), productIn(row.product)];
  return !(kind && kinds?.includes(kind) === false) && !(product && products?.includes(product) === false);
}

/** Fills what a row lacks, where the field applies to its kind and product. Returns the keys that it filled. */
export function applyDefaults(
  row: Record<string, unknown>,
  sheet: string | undefined,
  sets: readonly DefaultSet[],
  fields: ReadonlyMap<string, TableField>,
): string[] {
  const filled: string[] = [];
  for (const set of sets) {
    if (set.sheet !== undefined && fold(set.sheet) !== fold(sheet ?? '')) continue;
    if (set.kinds && !set.kinds.includes(kindIn(row.kind) ?? '')) continue;
    for (const [path, value] of set.values) {
      const key = path.join('.');
      const field = fields.get(String(path[0]));
      if (valueAt(row, path) !== undefined || rivalled(key, row) || (field && !applies(field, row))) continue;
      setField(row, path, value);
      filled.push(key);
    }
  }
  return filled;
}
