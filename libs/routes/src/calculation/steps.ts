import { rewritten } from '@charline/mechanics';
import type { Code } from '@charline/requirements';
import { show, type Step } from '@charline/result';
import { cite } from './clauses';
import { GROUPS, quantityOf, type Term, type Topic } from './term';

function stepOf(term: Term, topic: Topic, { edition, units }: Code): Step {
  const { label, symbol, equation, origin } = term;
  const citation = origin?.table?.citation ?? cite(topic.clause, edition);
  const step = { group: topic.group, label, symbol, inputs: [], result: quantityOf(term), citation };
  if (!equation) return step;
  const symbols = term.inputs.map((input) => input.symbol || String(input.value));
  const values = term.inputs.map((input) => {
    const text = show(quantityOf(input), units);
    return input.unit === '' ? text : `(${text})`;
  });
  const named = new Set(term.inputs.filter((input) => input.symbol));
  return {
    ...step,
    equation: rewritten(equation, symbols),
    inputs: [...named].map((input) => ({ symbol: input.symbol, quantity: quantityOf(input) })),
    substituted: rewritten(equation, values),
  };
}

/** The printed calculation, from terms in the order of their lineage. What is not known has no step. */
export function stepsOf(terms: readonly Term[], code: Code): Step[] {
  const steps = GROUPS.flatMap((group) =>
    terms.flatMap((term) =>
      term.topic?.group === group && Number.isFinite(term.value) ? [stepOf(term, term.topic, code)] : [],
    ),
  );
  // Two checks may each have worked out the same value.
  return [...new Map(steps.map((step) => [`${step.symbol} ${step.result.value}`, step])).values()];
}
