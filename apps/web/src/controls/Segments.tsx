interface Props<T> {
  readonly label: string;
  readonly value: T;
  readonly options: readonly (readonly [value: T, label: string])[];
  onChange(value: NoInfer<T>): void;
}

/** One of a few choices, all in view. */
export const Segments = <T extends string>({ label, value, options, onChange }: Props<T>) => (
  <div className="segments" role="group" aria-label={label}>
    {options.map(([option, text]) => (
      <button type="button" key={option} aria-pressed={option === value} onClick={() => onChange(option)}>
        {text}
      </button>
    ))}
  </div>
);
