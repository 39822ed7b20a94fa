// What a model says of each piece of its structure, apart from its shape.
import type { Entity, IfcFile } from './file';
import { inchesPerUnit } from './units';

const CLASSES = [
  'BEAM',
  'COLUMN',
  'MEMBER',
  'SLAB',
  'PLATE',
  'ROOF',
  'WALL',
  'BUILDINGELEMENTPROXY',
] as const;
const PROPERTIES = /^(?:mark|piecemark|partmark|firerating|loadbearing|isexternal|(?:structural)?material)$/;
const MOST_ANCESTORS = 12;

/** A material, with its thickness in inches where it is a layer. */
export interface Layer {
  readonly name: string;
  readonly category: string;
  readonly thickness?: number;
}

export interface Story {
  readonly id: number;
  readonly name: string;
  /** In inches, among the model's geometry. */
  readonly elevation: number;
  /** In inches, above the building's own zero. */
  readonly aboveDatum: number;
}

export interface Part {
  readonly id: number;
  readonly globalId: string;
  readonly className: (typeof CLASSES)[number];
  /** Such as ROOF or BRACE. */
  readonly predefined: string;
  readonly name: string;
  readonly tag: string;
  readonly type: string;
  readonly story?: Story;
  readonly materials: readonly Layer[];
  /** By name, in lower case and without spaces. */
  readonly properties: ReadonlyMap<string, string>;
  /** The classes of what it is a part of, such as IFCSTAIR. */
  readonly within: readonly string[];
  /** Its pieces, and whether they are members in their own right or only its layers. */
  readonly pieces: readonly number[];
  readonly assembled: boolean;
  readonly voided: boolean;
}

/** For each entity that a class of relation lists at `from`, those at `to`. */
function related(file: IfcFile, className: string, from: number, to: number): Map<number, number[]> {
  const links = new Map<number, number[]>();
  for (const relation of file.all(className)) {
    const targets = relation.references(to);
    for (const id of relation.references(from)) links.set(id, [...(links.get(id) ?? []), ...targets]);
  }
  return links;
}

/** Where each way of giving materials keeps the next. */
const HOLDS: Readonly<Record<string, number>> = {
  IFCMATERIALLAYERSETUSAGE: 0,
  IFCMATERIALLAYERSET: 0,
  IFCMATERIALLIST: 0,
  IFCMATERIALPROFILESETUSAGE: 0,
  IFCMATERIALPROFILESETUSAGETAPERING: 0,
  IFCMATERIALPROFILESET: 2,
  IFCMATERIALPROFILE: 2,
  IFCMATERIALPROFILEWITHOFFSETS: 2,
  IFCMATERIALCONSTITUENTSET: 2,
  IFCMATERIALCONSTITUENT: 2,
};

function layersOf(file: IfcFile, entity: Entity, inches: number, depth = 0): Layer[] {
  if (entity.className === 'IFCMATERIAL') return [{ name: entity.text(0), category: entity.text(2) }];
  const layer = /^IFCMATERIALLAYER(?:WITHOFFSETS)?$/.test(entity.className);
  const position = layer ? 0 : HOLDS[entity.className];
  if (position === undefined || depth > MOST_ANCESTORS) return [];
  const inner = file.follow(entity, position).flatMap((next) => layersOf(file, next, inches, depth + 1));
  return layer ? inner.map((each) => ({ ...each, thickness: Number(entity.text(1)) * inches })) : inner;
}

const propertiesIn = (file: IfcFile, set: Entity): [string, string][] =>
  (set.className === 'IFCPROPERTYSET' ? file.follow(set, 4) : [])
    .filter(({ className }) => className === 'IFCPROPERTYSINGLEVALUE')
    .map((property): [string, string] => [
      property.text(0).toLowerCase().replace(/\W|_/g, ''),
      property.text(2),
    ])
    .filter(([name, value]) => PROPERTIES.test(name) && value !== '');

/** Some exporters place every story at the origin, and give its height only as an elevation. */
function storiesOf(file: IfcFile, inches: number): Story[] {
  const stories = file.all('IFCBUILDINGSTOREY');
  const placed = stories.map((story) => story.references(5).map((id) => file.heightOf(id))[0] ?? 0);
  const flat = new Set(placed).size === 1;
  return stories.map((story, at) => {
    const [height = 0, stated] = [placed[at], story.text(9)];
    const aboveDatum = stated === '' ? height : Number(stated);
    const elevation = flat && stories.length > 1 ? height + aboveDatum : height;
    const name = story.text(2) || `Story #${story.id}`;
    return { id: story.id, name, elevation: inches * elevation, aboveDatum: inches * aboveDatum };
  });
}

export function readParts(file: IfcFile): { parts: Part[]; stories: Story[]; buildings: number } {
  const inches = inchesPerUnit(file);
  const stories = storiesOf(file, inches);
  const wholes = related(file, 'IFCRELAGGREGATES', 5, 4);
  const pieces = related(file, 'IFCRELAGGREGATES', 4, 5);
  const containers = related(file, 'IFCRELCONTAINEDINSPATIALSTRUCTURE', 4, 5);
  const types = related(file, 'IFCRELDEFINESBYTYPE', 4, 5);
  const materials = related(file, 'IFCRELASSOCIATESMATERIAL', 4, 5);
  const propertySets = related(file, 'IFCRELDEFINESBYPROPERTIES', 4, 5);
  const voids = related(file, 'IFCRELVOIDSELEMENT', 4, 5);
  const entities = CLASSES.flatMap((className) =>
    ['', 'STANDARDCASE', 'ELEMENTEDCASE']
      .flatMap((variant) => file.all(`IFC${className}${variant}`))
      .map((entity) => ({ className, entity })),
  ).sort((one, other) => one.entity.id - other.entity.id);
  const read = new Set(entities.map(({ entity }) => entity.id));
  const linked = (links: Map<number, number[]>, id = 0) => (links.get(id) ?? []).map((to) => file.entity(to));
  const materialsOf = (id?: number) => linked(materials, id).flatMap((each) => layersOf(file, each, inches));

  function ancestorsOf(id: number): number[] {
    const line = [id];
    for (const each of line) {
      const above = (wholes.get(each) ?? containers.get(each))?.[0];
      if (above && line.length < MOST_ANCESTORS) line.push(above);
    }
    return line.slice(1);
  }

  const parts = entities.map(({ className, entity }): Part => {
    const { id } = entity;
    const [type] = linked(types, id);
    const own = pieces.get(id) ?? [];
    const whole = wholes.get(id)?.find((above) => read.has(above));
    const ancestors = ancestorsOf(id);
    const homes = [...(containers.get(id) ?? []), ...ancestors];
    const sets = [...file.follow(type, 5), ...linked(propertySets, id)];
    const sources = [[id], [type?.id], own, [whole]];
    return {
      id,
      globalId: entity.text(0),
      className,
      predefined: [entity.text(8), type?.text(9)].find((name) => name && name !== 'NOTDEFINED') ?? '',
      name: entity.text(2),
      tag: entity.text(7),
      type: type?.text(2) || entity.text(4),
      story: homes.flatMap((home) => stories.find((story) => story.id === home) ?? [])[0],
      materials: sources.reduce<Layer[]>((found, ids) => (found[0] ? found : ids.flatMap(materialsOf)), []),
      properties: new Map(sets.flatMap((set) => propertiesIn(file, set))),
      within: ancestors.map((above) => file.entity(above).className),
      pieces: own,
      assembled: own.some((piece) => read.has(piece)),
      voided: voids.has(id),
    };
  });
  return { parts, stories, buildings: file.all('IFCBUILDING').length };
}
