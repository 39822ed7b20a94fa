import { describeField } from './description';
import { once } from './memory';
import { type Element, elementSchema } from './schema/element';

const descriptions = once(
  () => new Map(describeField('element', elementSchema).fields?.map((field) => [field.name, field])),
);

/** The fields that an element gives although they mean nothing for its kind or product. */
export const irrelevantFields = (element: Element): (keyof Element)[] =>
  (Object.keys(element) as (keyof Element)[]).filter((name) => {
    const { kinds, products } = descriptions().get(name) ?? {};
    return (
      (kinds?.includes(element.kind) === false ||
        (element.product && products?.includes(element.product) === false)) &&
      element[name] !== undefined
    );
  });
