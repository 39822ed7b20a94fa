import { InputError, quoted, refusal } from '@charline/input';
import { counted, inUnits, measure as quantity, type UnitSystem } from '@charline/result';
import { type Fields, fieldsOf, originOf, sectionOf, typeOf } from './fields';
import { flagsOf } from './flags';
import { proposeLevels } from './framing/levels';
import { propose } from './framing/propose';
import { sizeOf } from './geometry/box';
import { grouped } from './geometry/vector';
import { IfcFile } from './ifc/file';
import { type Part, readParts } from './ifc/parts';
import { checkSoundness } from './ifc/soundness';
import { unpack } from './ifc/unpack';
import { marksOf } from './marks';
import { materialOf } from './materials';
import { firstImport, reimport, spelled } from './merge';
import { isTimber, kindOf, measure, type Piece } from './pieces';
import type { ModelChange, ModelImport } from './shape';

export interface ModelOptions {
  /** Of the sizes. US if absent. */
  readonly units?: UnitSystem;
  /** Materials or types that are timber though their names do not say so; `none` for parts with no material. */
  readonly timber?: readonly string[];
  /** What to call the model in messages. It is never opened. */
  readonly file?: string;
}

export interface ReadModel extends Omit<ModelImport, 'elements'> {
  /** The fields of each member, by GlobalId. */
  readonly rows: ReadonlyMap<string, Fields>;
}

export const globalIdOf = (fields: Fields): string => spelled(fields['ifc.globalId']).trim();

/** Copies may keep the GlobalId of their original. */
function withOwnIds(parts: readonly Part[]): Part[] {
  const counts = new Map<string, number>();
  return parts.map((part) => {
    const count = (counts.get(part.globalId) ?? 0) + 1;
    counts.set(part.globalId, count);
    return count > 1 || !part.globalId ? { ...part, globalId: `${part.globalId}#${count}` } : part;
  });
}

/** What was named as timber at the last import need not be named again. */
const namedBefore = (parts: readonly Part[], known: ReadonlyMap<string, Fields>): string[] =>
  parts.flatMap((part) => {
    const { name, sort } = materialOf(part, true, []);
    return sort === 'unknown' && known.get(part.globalId)?.['ifc.material'] === name ? name : [];
  });

async function survey(
  content: Uint8Array | string,
  timber: readonly string[],
  known: ReadonlyMap<string, Fields>,
) {
  const bytes = await unpack(content);
  checkSoundness(bytes);
  let file: IfcFile | undefined;
  try {
    file = await IfcFile.open(bytes);
    const read = readParts(file);
    const parts = withOwnIds(read.parts);
    return {
      ...read,
      parts,
      ...measure(file, parts, [...new Set([...timber, ...namedBefore(parts, known)])]),
    };
  } catch (error) {
    if (error instanceof InputError || (error as NodeJS.ErrnoException).code) throw error;
    throw refusal('The model is damaged, or holds geometry that cannot be built. Export it again.');
  } finally {
    file?.close();
  }
}

function memberOf(piece: Piece, fields: Fields): ModelImport['members'][number] {
  const { width = sizeOf(piece.box[1]), depth = sizeOf(piece.box[2]) } = sectionOf(piece);
  // Meshes come in single precision.
  const inches = (value: number) => quantity(Number(value.toFixed(4)), 'in');
  return {
    globalId: piece.part.globalId,
    id: spelled(fields.id),
    kind: kindOf(piece),
    type: typeOf(piece),
    story: piece.part.story?.name,
    material: piece.material.name,
    product: piece.material.product,
    width: inches(width),
    depth: inches(depth),
    length: inches(piece.length),
    flags: flagsOf(piece).map(({ name }) => name),
    proposed: [fields['ifc.proposed'] ?? []].flat().map(String),
  };
}

const distinct = (names: readonly (string | undefined)[]): string[] => [
  ...new Set(names.flatMap((name) => name ?? [])),
];

/** Reads a model. `earlier` has the fields of the elements or rows that there are already, imported or not. */
export async function readModel(
  content: Uint8Array | string,
  { units = 'us', timber = [] }: ModelOptions,
  earlier: readonly Fields[],
): Promise<ReadModel> {
  const known = new Map(
    earlier
      .filter(globalIdOf)
      .toReversed()
      .map((fields) => [globalIdOf(fields), fields]),
  );
  const { parts, stories, buildings, pieces, leftOut } = await survey(content, timber, known);
  const elevationOf = ({ part }: Piece) => part.story?.elevation ?? Number.MAX_VALUE;
  const timbers = pieces.filter(isTimber).sort((one, other) => elevationOf(one) - elevationOf(other));
  const idOf = (fields?: Fields) => spelled(fields?.id).trim();
  const marks = marksOf(timbers, ({ part }) => idOf(known.get(part.globalId)), earlier.map(idOf));
  const proposals = propose(pieces);
  const changes: ModelChange[] = [];
  const rows = new Map(
    timbers.map((piece) => {
      const [{ globalId }, id] = [piece.part, marks.get(piece) ?? ''];
      const fieldsIn = (system: UnitSystem) => fieldsOf(piece, proposals.get(piece) ?? {}, marks, system);
      const fresh = {
        id,
        origin: originOf(piece),
        fields: [fieldsIn(units), fieldsIn(units === 'us' ? 'si' : 'us')] as const,
      };
      const before = known.get(globalId);
      const merged = before && reimport(fresh, before);
      if (known.size > 0) changes.push(...(merged?.changes ?? [{ id, globalId, change: 'added' as const }]));
      return [globalId, merged?.fields ?? firstImport(fresh)];
    }),
  );
  const reasons = new Map(leftOut.map(({ part, reason }) => [part.globalId, reason]));
  for (const [globalId, fields] of [...known].toReversed())
    if (!rows.has(globalId))
      changes.push({ id: idOf(fields), globalId, change: 'removed', detail: reasons.get(globalId) });

  const members = timbers.map((piece) => memberOf(piece, rows.get(piece.part.globalId) ?? {}));
  const unmet = timber.filter((name) => !parts.some((part) => materialOf(part, false, [name]).named));
  const warnings = [
    ...unmet.map((name) => `No material or type of the model is named ${quoted(name)}.`),
    ...(buildings > 1
      ? [`The model holds ${counted(buildings, 'building')}, so no levels are proposed.`]
      : []),
  ];
  const report = {
    members,
    skipped: leftOut.map(({ part: { globalId, name }, material, reason }) => ({
      globalId,
      name,
      material: material.name,
      reason,
    })),
    unknownMaterials: distinct(
      leftOut.filter(({ undecided }) => undecided).map(({ material }) => material.name),
    ),
    types: [...grouped(members, ({ type }) => type)].map(([name, alike]) => ({
      name,
      kinds: distinct(alike.map(({ kind }) => kind)),
      products: distinct(alike.map(({ product }) => product)),
      members: alike.map(({ id }) => id),
    })),
    levels: (buildings > 1 ? [] : proposeLevels(stories, pieces)).map(({ height, area, ...level }) => ({
      ...level,
      height: quantity(height / 12, 'ft'),
      area: area === undefined ? undefined : quantity(area / 144, 'sf'),
    })),
    changes,
    warnings: warnings.map((message) => ({ message })),
  };
  return { ...inUnits(report, units), rows };
}
