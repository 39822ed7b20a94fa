import { rewritten } from '@charline/mechanics';
import { show, type Step } from '@charline/result';
import { cite, type Wording } from './clauses';
import type { Remark, Remarks } from './remarks';
import { GROUPS, quantityOf, type Term, Topic } from './terms';

function stepOf(term: Term, topic: Topic, { edition, units }: Wording): Step {
  const { label, symbol, equation, origin } = term;
  const citation = origin?.table?.citation ?? cite(topic.clause, edition);
  const step = { group: topic.group, label, symbol, inputs: [], result: quantityOf(term), citation };
  if (!equation) return origin?.table ? { ...step, row: origin.table.row } : step;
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
export function stepsOf(terms: readonly Term[], wording: Wording): Step[] {
  const steps = GROUPS.flatMap((group) =>
    terms.flatMap((term) =>
      term.topic?.group === group && Number.isFinite(term.value) ? [stepOf(term, term.topic, wording)] : [],
    ),
  );
  // Two checks may each have worked out the same value.
  return [...new Map(steps.map((step) => [`${step.symbol} ${step.result.value}`, step])).values()];
}

/** What the values of a calculation assume, and which of them nobody has confirmed. */
export function originRemarks(terms: readonly Term[], { edition, units }: Wording): Remarks {
  const assumptions: Remark[] = [];
  const warnings: Remark[] = [];
  const tabulatedIn = (citation: string) =>
    terms.flatMap((term) => {
      const { symbol, origin: { table } = {} } = term;
      return table?.citation === citation ? { row: table.row, symbol, quantity: quantityOf(term) } : [];
    });
  for (const term of terms) {
    if (!term.origin) continue;
    const { assumption, table } = term.origin;
    if (assumption && !Number.isNaN(term.value))
      assumptions.push({
        ...assumption,
        message: assumption.message.replace('{}', () => show(quantityOf(term), units)),
      });
    if (table?.status === 'unconfirmed')
      warnings.push({
        message:
          'The design values of this grade are unconfirmed. Check them against the printed table, or give designValues.',
        tabulated: tabulatedIn(table.citation),
        clause: table.citation,
        unconfirmed: true,
      });
    else if (table && table.editions[edition] !== 'confirmed')
      assumptions.push({
        message:
          'The design values are from another edition of the NDS Supplement, and are taken to be unchanged.',
        tabulated: tabulatedIn(table.citation),
        routine: true,
        clause: table.citation,
        unconfirmed: true,
      });
  }
  return { assumptions, warnings };
}
