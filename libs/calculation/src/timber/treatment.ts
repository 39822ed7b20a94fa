import type { Element } from '@charline/project';
import type { Missing } from '@charline/result';
import { CLAUSES, lineage, ratiosOf, type Term, Topic, type WorkedCheck } from '../worksheet';

// Fire-retardant treatment weakens wood, so the tables do not hold for it. The treater gives factors, or values.

type FactorName = keyof NonNullable<Element['treatmentFactors']>;

/** By the symbol of a reference value: the field that replaces it, and the factor that multiplies it. */
const BY_SYMBOL: Readonly<Record<string, { value: string; factor: FactorName }>> = {
  F_b: { value: 'Fb', factor: 'Fb' },
  F_bn: { value: 'FbNegative', factor: 'Fb' },
  F_by: { value: 'Fby', factor: 'Fb' },
  F_v: { value: 'Fv', factor: 'Fv' },
  F_vy: { value: 'Fvy', factor: 'Fv' },
  F_s: { value: 'Fs', factor: 'Fv' },
  F_t: { value: 'Ft', factor: 'Ft' },
  F_c: { value: 'Fc', factor: 'Fc' },
  F_cperp: { value: 'FcPerp', factor: 'FcPerp' },
  E: { value: 'E', factor: 'E' },
  E_x: { value: 'E', factor: 'E' },
  E_min: { value: 'Emin', factor: 'E' },
  E_ymin: { value: 'Emin', factor: 'E' },
};

const TREATMENT = new Topic('Design values', CLAUSES.treatment);

/** One that gives the treater's factors has said that it is. */
export const isTreated = ({ fireRetardantTreated, treatmentFactors }: Element): boolean =>
  fireRetardantTreated === true || treatmentFactors !== undefined;

/** A reference value times the treater's factor for it, where there is one. */
export function treated({ treatmentFactors }: Element, value: Term): Term {
  const name = BY_SYMBOL[value.symbol]?.factor;
  const given = name && treatmentFactors?.[name];
  if (!given) return value;
  const factor = TREATMENT.given(`C_tr${name}`, '', `Treater's factor on ${name}`, given);
  const symbol = `${value.symbol}${value.symbol.includes('_') ? '' : '_'}tr`;
  return TREATMENT.product(symbol, 'psi', `${value.label}, treated`, factor, value);
}

/** What the treater has yet to give: a factor for each value that a check uses, or else each tabulated one anew. */
export function treatmentLacking(element: Element, checks: readonly WorkedCheck[]): Missing[] {
  if (!isTreated(element)) return [];
  const { treatmentFactors: factors } = element;
  const used = lineage(ratiosOf(checks)).filter(({ origin }) => factors ?? origin?.table);
  const entries = used.flatMap(({ symbol }) => BY_SYMBOL[symbol] ?? []);
  if (factors)
    return [...new Set(entries.map(({ factor }) => factor))]
      .filter((name) => factors[name] === undefined)
      .map((name) => ({
        field: `treatmentFactors.${name}`,
        question: `What is the treater's factor on ${name}? Give 1 if the design value already allows for the treatment.`,
      }));
  const own = used.filter(({ symbol }) => symbol !== 'E_x');
  const names = [...new Set(own.flatMap(({ symbol }) => BY_SYMBOL[symbol]?.value ?? []))];
  const group = element.spanDirection === 'minor' ? 'minorDesignValues' : 'designValues';
  const asking = (field: string, values: string) => ({
    field,
    question: `Tabulated values do not hold for fire-retardant-treated timber (NDS 2.3.4). What does the treater give for ${values}? Factors on the tables go under treatmentFactors.`,
  });
  if (element[group]) return names.map((name) => asking(`${group}.${name}`, name));
  return names.length > 0 ? [asking(group, names.join(', '))] : [];
}
