import { type Draft, draftsOf, entriesOf, idOf, textOf } from '../project/values';

const idsIn = (list: unknown): string[] => entriesOf(list).map((id) => textOf(id).trim());

/** A file may spell a kind in ways that only the server knows, so any other word may mean a floor. */
const mayBeFloor = ({ kind }: Draft): boolean =>
  !/^(roof|wall|beam|column|tie|connection)$/i.test(textOf(kind));

/** Floors that differ only in these need the same rating. */
const UNRATED_FIELDS = ['id', 'name', 'spans', 'loads', 'pointLoads', 'forces'];

/** Every stated load path, and one of each sort of floor that is on none. */
function floorsAndCarriers(elements: readonly Draft[]): number[] {
  const carried = new Set(elements.flatMap(({ carries }) => idsIn(carries)));
  const sorts = new Map<string, number>();
  const carriers: number[] = [];
  elements.forEach((element, place) => {
    if (idsIn(element.carries).length > 0) carriers.push(place);
    else if (mayBeFloor(element) && !carried.has(idOf(element))) {
      const sort = JSON.stringify(Object.entries(element).filter(([name]) => !UNRATED_FIELDS.includes(name)));
      if (!sorts.has(sort)) sorts.set(sort, place);
    }
  });
  return [...sorts.values(), ...carriers];
}

/**
 * An element's place, then those of all that its answer depends on: what it carries or passes through, and any that
 * shares its id. An enclosure must match the floors, and a member that names no load may be what carries one.
 */
export function placesBearingOn(project: Draft, index: number): number[] {
  const elements = draftsOf(project.elements);
  const { servesAs, carries, kind } = elements[index] ?? {};
  const mayCarry = carries === undefined && !/^(floor|roof)$/i.test(textOf(kind));
  const meetsFloors = project.building && (servesAs !== undefined || mayCarry);
  const places = new Set([index, ...(meetsFloors ? floorsAndCarriers(elements) : [])]);
  const placesById = new Map<string, number[]>();
  elements.forEach((element, place) =>
    placesById.set(idOf(element), [...(placesById.get(idOf(element)) ?? []), place]),
  );
  for (const place of places) {
    const element = elements[place];
    for (const id of [idOf(element), ...idsIn(element?.carries), ...idsIn(element?.passesThrough)])
      for (const other of placesById.get(id) ?? []) places.add(other);
  }
  return [...places];
}
