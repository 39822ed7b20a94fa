// V8 reads a field quickly only where every object has the same fields in the same order. Elements as read each
// have their own few, so an evaluation works on copies that have them all.
import { kept, Memory, once } from './memory';
import { type Element, elementSchema } from './schema/element';

type Name = keyof Element;

const NAMES = [...Object.keys(elementSchema.shape), 'input'] as Name[];

/** Only an object or array that is written out has a fixed layout. The names are the schema's, never a user's. */
function compile<From, To>(source: string): (from: From) => To {
  // Not until it is called: the web app imports this library, and may not compile code.
  let run: ((from: From) => To) | undefined;
  return (from) => (run ??= new Function('element', `return ${source}`) as (from: From) => To)(from);
}

export const copyOf = compile<Partial<Element>, Element>(
  `{${NAMES.map((name) => `${name}: element.${name}`).join()}}`,
);

/** A copy of an element with some fields replaced. One that is absent is there, as undefined. */
export const withFields = (element: Element, fields: Partial<Element>): Element =>
  Object.assign(copyOf(element), fields);

const blank = once(() => copyOf({}));

/** The same element, in the layout that is quick to read. */
export const uniform = (element: Element): Element => withFields(blank(), element);

/** A function that lists some fields of an element, in the order named. */
export const fieldLister = <Picked extends Name>(names: readonly Picked[]) =>
  compile<Pick<Element, Picked>, unknown[]>(`[${names.map((name) => `element.${name}`).join()}]`);

/** Remembers what follows from some fields of an element. `work` is given a copy of those, and can read no other. */
export function byFields<Picked extends Name, T>(
  names: readonly Picked[],
  work: (fields: Pick<Element, Picked>) => T,
  most?: number,
): (element: Pick<Element, Picked>) => T {
  const answers = new Memory<T>(most);
  const listed = fieldLister(names);
  return (element) => {
    const values = listed(element);
    return answers.recall(values, () => {
      const fields: Record<string, unknown> = copyOf(blank());
      names.forEach((name, place) => (fields[name] = kept(values[place])));
      return work(fields as Element);
    });
  };
}
