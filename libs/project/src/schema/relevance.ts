import { describeField } from './description';
import { type Element, elementSchema } from './element';
import { isBalcony, isProjecting } from './exterior';

const FIELDS = new Map(describeField('element', elementSchema).fields?.map((field) => [field.name, field]));

/** Where what an element serves as settles whether a field applies, in place of its kind. */
function appliesByUse(name: keyof Element, element: Element): boolean | undefined {
  if (name === 'sprinklered') return isBalcony(element);
  if (name === 'projection') return isProjecting(element);
  return isProjecting(element) && (name === 'exterior' || name === 'fireSeparationDistance') ? true : undefined;
}

/** The fields that an element gives although they mean nothing for its kind, product or use. */
export const irrelevantFields = (element: Element): (keyof Element)[] =>
  (Object.keys(element) as (keyof Element)[]).filter((name) => {
    const { kinds, products } = FIELDS.get(name) ?? {};
    const applies =
      appliesByUse(name, element) ??
      (kinds?.includes(element.kind) !== false && !(element.product && products?.includes(element.product) === false));
    return !applies && element[name] !== undefined;
  });
