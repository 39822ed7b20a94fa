import { describeField, type FieldDescription } from './description';
import { type Element, elementSchema } from './schema/element';

let restricted: readonly FieldDescription[] | undefined;

/** The fields that an element gives although they mean nothing for its kind or product. */
export function irrelevantFields(element: Element): string[] {
  restricted ??=
    describeField('element', elementSchema).fields?.filter((field) => field.kinds ?? field.products) ?? [];
  return restricted
    .filter(
      ({ name, kinds, products }) =>
        element[name as keyof Element] !== undefined &&
        (kinds?.includes(element.kind) === false ||
          (element.product && products?.includes(element.product) === false)),
    )
    .map(({ name }) => name);
}
