// The web app shows what an element inherits with this too, so it imports no schema.
import { isRecord, valueAt } from '@charline/input/problems';
import { fold } from '@charline/input/spelling';

type Fields = Record<string, unknown>;

/** Where an element gives the first of a pair, it takes none of the second, which would say the same another way. */
const DISPLACES: Readonly<Record<string, readonly string[]>> = {
  size: ['width', 'depth', 'designation'],
  width: ['size'],
  depth: ['size'],
  forces: ['loads', 'pointLoads', 'lateralLoad'],
  loads: ['forces'],
  dead: ['superimposedDead'],
  superimposedDead: ['dead'],
  protection: ['testedProtection'],
  testedProtection: ['protection'],
};

/** Design values belong to one material. */
const MATERIAL = ['product', 'species', 'grade'];
const MATERIAL_VALUES = ['designValues', 'minorDesignValues'];
/** A group that names another design, report or material takes no rating, review or thickness from the template's. */
const IDENTITY = ['reference', 'report', 'material'];

const isGiven = (value: unknown) => value !== undefined && value !== null && value !== '';

const differ = (own: Fields, shared: Fields, names: readonly string[]) =>
  names.some(
    (name) =>
      isGiven(own[name]) && isGiven(shared[name]) && fold(String(own[name])) !== fold(String(shared[name])),
  );

/** `own` with what it lacks from `shared`. Groups such as `loads` are joined field by field; a list is taken whole. */
export function inheriting(own: Fields, shared: Fields): Fields {
  if (differ(own, shared, IDENTITY)) return own;
  const given = Object.entries(own).filter(([, value]) => isGiven(value));
  const displaced = [
    ...given.flatMap(([name]) => (Object.hasOwn(DISPLACES, name) ? (DISPLACES[name] ?? []) : [])),
    ...(differ(own, shared, MATERIAL) ? MATERIAL_VALUES : []),
  ];
  const taken = Object.fromEntries(Object.entries(shared).filter(([name]) => !displaced.includes(name)));
  const joined = given.map(([name, value]): [string, unknown] => {
    const under = valueAt(taken, [name]);
    return [name, isRecord(value) && isRecord(under) ? inheriting(value, under) : value];
  });
  return { ...taken, ...Object.fromEntries(joined) };
}
