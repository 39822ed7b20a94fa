import { describeField } from './description';
import { type Element, elementSchema } from './element';

const FIELDS = new Map(describeField('element', elementSchema).fields?.map((field) => [field.name, field]));

/** The fields that an element gives although they mean nothing for its kind or product. */
export const irrelevantFields = (element: Element): (keyof Element)[] =>
  (Object.keys(element) as (keyof Element)[]).filter((name) => {
    const { kinds, products } = FIELDS.get(name) ?? {};
    return (
      (kinds?.includes(element.kind) === false ||
        (element.product && products?.includes(element.product) === false)) &&
      element[name] !== undefined
    );
  });
