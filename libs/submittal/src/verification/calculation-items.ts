import type { Edition } from '@charline/project';
import { type Note, show, type Step, type TableValue } from '@charline/result';
import { digestOf, type Item, itemAt, placeOf } from './item';

export const valueItem = (
  citation: string,
  { row, symbol, quantity }: TableValue,
  unconfirmed: boolean,
  edition: Edition,
): Item =>
  itemAt(citation, [row, symbol], edition, {
    holds: `${row}: ${symbol} is ${show(quantity, 'us', 7)}.`,
    digest: digestOf([row, symbol, show(quantity, 'us', 7)]),
    unconfirmed,
  });

/** A standard's reference values, such as the char at one hour. Other lengths that no step gives are the element's plies. */
const REFERENCE = /_(?:0|max)$/;

function equationItem(
  step: Step & { equation: string },
  worked: ReadonlySet<string>,
  edition: Edition,
): Item {
  const { citation, label, symbol, equation } = step;
  const unworked = step.inputs.filter((input) => !worked.has(input.symbol));
  const stated = (inputs: Step['inputs']) =>
    inputs.map((input) => `${input.symbol} = ${show(input.quantity)}`);
  const factors = stated(unworked.filter(({ quantity }) => quantity.unit === ''));
  const constants = [
    ...new Set([...factors, ...stated(unworked.filter((input) => REFERENCE.test(input.symbol)))]),
  ];
  // One symbol has several forms, as by product. A corrected coefficient leaves the form, and so the name, as it was.
  const form = digestOf([equation.replace(/\d+\.\d+/g, '#'), factors]).slice(0, 5);
  return itemAt(citation, [symbol, form], edition, {
    holds: `${label}: ${symbol} = ${equation}${constants.length > 0 ? `, with ${constants.join(', ')}` : ''}.`,
    digest: digestOf([symbol, equation, constants]),
    unconfirmed: false,
  });
}

/** A factor may differ from member to member, as by size, so its value is part of its name. */
function factorItem({ citation, label, symbol, result }: Step, edition: Edition): Item {
  const value = show(result);
  return itemAt(citation, [symbol, value], edition, {
    holds: `${label}: ${symbol} is ${value}.`,
    digest: digestOf([symbol, value]),
    unconfirmed: false,
  });
}

/** Plain statics, and what the designer gave, are in no book. Nor is a demand over its capacity. */
const isFromBook = ({ citation, equation = '', symbol }: Step, edition: Edition): boolean =>
  (placeOf(citation, edition).cited !== '' || /\d/.test(citation)) &&
  !(/^r(_|$)/.test(symbol) && /^\S+ \/ \S+$/.test(equation));

/** The tabulated values, factors and equations of one calculation, whose steps are in US units. */
export function stepItems(steps: readonly Step[], edition: Edition): Item[] {
  const worked = new Set(steps.map(({ symbol }) => symbol));
  return steps
    .filter((step) => isFromBook(step, edition))
    .flatMap((step) => {
      const { citation, row, symbol, equation, result, group } = step;
      if (row !== undefined) return valueItem(citation, { row, symbol, quantity: result }, false, edition);
      if (equation !== undefined) return equationItem({ ...step, equation }, worked, edition);
      return result.unit === '' || group === 'Design values' ? factorItem(step, edition) : [];
    });
}

const MEASURE = /\d[\d,./-]* ?(?:in|mm|ft|m|sf|m2|psi|[kM]Pa|psf|pcf|plf|lb|kN)\b(?:[/-]\w+)?/g;

/** An unconfirmed statement that no rule or table accounts for. It is the same statement in either units. */
export function statementItem({ message, citation = '' }: Note, edition: Edition): Item {
  const digest = digestOf(message.replace(MEASURE, '#'));
  const item = itemAt(citation, ['statement', digest], edition, {
    holds: message,
    digest,
    unconfirmed: true,
  });
  return citation ? item : { ...item, citation: "No clause: Charline's own assumption" };
}
