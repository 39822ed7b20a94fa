import { quoted } from '@charline/input';
import type { ModelImport } from '@charline/model';
import { counted, show, showSize, type UnitSystem } from '@charline/result';
import { listed, paragraph, printable, table } from './layout';

export type ModelReport = Omit<ModelImport, 'elements'>;

const MOST_NAMED = 5;

export const firstFew = (names: readonly string[], most = MOST_NAMED): string =>
  names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');

/** For each key, the names under it. */
function tally(pairs: readonly (readonly [key: string, name: string])[]): [string, string[]][] {
  const names = new Map<string, string[]>();
  for (const [key, name] of pairs) if (!names.get(key)?.push(name)) names.set(key, [name]);
  return [...names];
}

const timberAdvice = ({ unknownMaterials }: ModelReport): string[] =>
  unknownMaterials.length > 0
    ? [`If any of these is timber, name it with --timber: ${firstFew(unknownMaterials.map(quoted), 20)}.`]
    : [];

export function noTimber(report: ModelReport): string {
  const { skipped, warnings } = report;
  if (skipped.length === 0) return 'The model has no beams, columns, members, slabs, roofs or walls.';
  const materials = firstFew([...new Set(skipped.map(({ material }) => quoted(material)))]);
  const found = `No timber member was found among its ${counted(skipped.length, 'part')}, made of ${materials}.`;
  const otherCauses = skipped.flatMap(({ reason, material }) =>
    reason.includes(quoted(material)) ? [] : reason,
  );
  return [
    found,
    ...[...new Set(otherCauses)].map((reason) => `Of some: ${reason}`),
    ...warnings.map(({ message }) => message),
    ...timberAdvice(report),
  ].join(' ');
}

function typeTable({ types, members }: ModelReport, units: UnitSystem): string[] {
  const sections = new Map(
    tally(
      members.map(({ type, kind, width, depth }) => {
        const sizes = kind === 'beam' || kind === 'column' ? [width, depth] : [depth];
        return [type, sizes.map((size) => (units === 'si' ? show(size) : showSize(size.value))).join(' x ')];
      }),
    ),
  );
  const rows = types.map(({ name, kinds, products, members: ids }) =>
    [
      name,
      kinds.join(', '),
      products.join(', '),
      firstFew([...new Set(sections.get(name))], 2),
      String(ids.length),
    ].map(printable),
  );
  return table([['Type', 'Kind', 'Product', 'Section', 'Count'], ...rows]);
}

export function modelLines(report: ModelReport, units: UnitSystem): string[] {
  const { members, skipped, types, levels, changes, warnings } = report;
  if (members.length === 0) return paragraph('', noTimber(report));
  const each = (pick: (member: ModelReport['members'][number]) => readonly string[]) =>
    tally(members.flatMap((member) => pick(member).map((key) => [key, member.id] as const)));
  return [
    `${counted(members.length, 'timber member')} of ${counted(types.length, 'type')}.`,
    '',
    ...typeTable(report, units),
    ...listed(
      'Flagged, and undetermined until the question in the row is settled',
      each(({ flags }) => flags).map(([flag, ids]) => `${flag}: ${firstFew(ids)}`),
    ),
    ...listed(
      'Proposed from geometry, and shown as assumptions',
      each(({ proposed }) => proposed).map(([field, ids]) => `${field}: ${counted(ids.length, 'member')}`),
    ),
    ...listed(
      'Levels proposed from its stories',
      levels.map(
        ({ story, name, height, area }) =>
          `story ${story}, ${quoted(name)}: ${show(height)} high${area ? `, ${show(area)}` : ''}`,
      ),
    ),
    ...listed('Left out', [
      ...tally(skipped.map(({ reason, name, globalId }) => [reason, name || globalId])).map(
        ([reason, names]) => `${counted(names.length, 'part')}, such as ${quoted(names[0] ?? '')}. ${reason}`,
      ),
      ...timberAdvice(report),
    ]),
    ...listed(
      'Since the last import',
      changes.map(({ id, change, detail }) => `${id} ${change}${detail ? `: ${detail}` : ''}`),
    ),
    ...listed(
      'Warnings',
      warnings.map(({ message }) => message),
    ),
  ];
}
