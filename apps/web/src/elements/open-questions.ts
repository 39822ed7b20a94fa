import { type ElementResult, governingRoute, type Missing } from '@charline/result';
import { ELEMENT_LAYOUT } from './layout';

const FORM_ORDER = ELEMENT_LAYOUT.flatMap(({ names = [] }) => names);

const placeOf = ({ field }: Missing) => FORM_ORDER.indexOf(field.replace(/\W.*/, ''));

/**
 * The facts that stand between an element and its verdict: the building's, then its own in the form's order.
 * Other routes ask theirs in their own place.
 */
export function openQuestions(result: ElementResult): Missing[] {
  const all = [result.required, governingRoute(result), ...result.findings].flatMap(
    (part) => part?.missing ?? [],
  );
  return [...new Map(all.map((missing) => [missing.field, missing])).values()].sort(
    (one, other) => placeOf(one) - placeOf(other),
  );
}
