import type { Facet } from '@charline/assemblies/shape';
import type { Problem } from '@charline/input/problems';
import type { Field } from '../forms/form';
import { FormField } from '../forms/FormField';
import { DraftForm } from '../forms/providers';
import { type Draft, textOf } from '../project/values';
import { setParameters } from '../shell/address';
import { spoken } from '../wording';

export const FACETS: Readonly<Record<string, string>> = {
  kind: 'Kind',
  product: 'Product',
  exposure: 'Exposure',
  plies: 'Plies',
  evidence: 'Evidence',
  standard: 'Standard',
  topping: 'Topping',
  joint: 'Joint',
  origin: 'Whose record',
};

/** These take one value; the other facets take any of several. */
const EITHER_OR = ['exposure', 'origin'];

const OWN_WORDS: Readonly<Record<string, string>> = { shipped: 'Shipped', user: 'Your firm' };

const typed = (name: string, title: string, dimension?: 'time' | 'length'): Field => ({
  name,
  title,
  type: dimension ? 'quantity' : 'text',
  dimensions: dimension && [dimension],
  required: false,
  list: false,
});

const TYPED = [
  typed('minRating', 'Least rating', 'time'),
  typed('manufacturer', 'Manufacturer'),
  typed('minThickness', 'Thickness from', 'length'),
  typed('maxThickness', 'Thickness to', 'length'),
];

/** The search filter that an address spells. */
export function filterOf(query: URLSearchParams): Draft {
  const names = [...Object.keys(FACETS), ...TYPED.map(({ name }) => name)].filter((name) => query.has(name));
  return Object.fromEntries(
    names.map((name) => {
      const values = query.getAll(name);
      if (name === 'plies') return [name, values.map(Number).filter(Number.isInteger)];
      return [name, name in FACETS && !EITHER_OR.includes(name) ? values : values[0]];
    }),
  );
}

function FacetTicks({ name, facet, ticked }: { name: string; facet?: Facet; ticked: readonly string[] }) {
  const counts = new Map(facet?.values.map(({ value, count }) => [value, count]));
  const values = [...new Set([...counts.keys(), ...ticked])].sort((one, other) =>
    one.localeCompare(other, 'en', { numeric: true }),
  );
  if (values.length === 0) return null;
  const toggle = (value: string) => {
    const others = ticked.filter((each) => each !== value);
    const kept = EITHER_OR.includes(name) ? [] : others;
    setParameters({ [name]: ticked.includes(value) ? others : [...kept, value] });
  };
  return (
    <fieldset className="facet">
      <legend>{FACETS[name]}</legend>
      {values.map((value) => (
        <label key={value}>
          <input type="checkbox" checked={ticked.includes(value)} onChange={() => toggle(value)} />
          <span>{(name === 'origin' && OWN_WORDS[value]) || spoken(value)}</span>
          <span className="hint">{counts.get(value) ?? 0}</span>
        </label>
      ))}
    </fieldset>
  );
}

interface Props {
  readonly query: URLSearchParams;
  readonly facets: readonly Facet[];
  readonly problems?: readonly Problem[];
}

export const Filters = ({ query, facets, problems }: Props) => (
  <form className="filters stack" aria-label="Filters" onSubmit={(event) => event.preventDefault()}>
    <DraftForm
      draft={{ filter: filterOf(query) }}
      problems={problems}
      onChange={({ filter = {} }) =>
        setParameters(Object.fromEntries(TYPED.map(({ name }) => [name, textOf((filter as Draft)[name])])))
      }
    >
      <div className="fields">
        {TYPED.map((field) => (
          <FormField key={field.name} field={field} path={['filter', field.name]} />
        ))}
      </div>
    </DraftForm>
    {Object.keys(FACETS).map((name) => (
      <FacetTicks
        key={name}
        name={name}
        facet={facets.find((facet) => facet.name === name)}
        ticked={query.getAll(name)}
      />
    ))}
  </form>
);
