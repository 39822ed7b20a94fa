import { type Path, valueAt } from '@charline/input/problems';
import { type AriaAttributes, useState } from 'react';
import { Combobox } from '../controls/Combobox';
import { units } from '../project/store';
import { textOf } from '../project/values';
import { spoken } from '../wording';
import { choiceOf, dotted, type Field, inheritedText, useForm } from './form';
import { isBareNumber, usualUnit } from './usual-unit';

interface Props extends AriaAttributes {
  readonly field: Field;
  readonly path: Path;
  readonly id?: string;
  readonly required?: boolean;
}

/** Clearing an entry of a list leaves its row in place; clearing any other field removes it. */
const cleared = (path: Path) => (typeof path.at(-1) === 'number' ? '' : undefined);

function Choice({ field, path, ...attributes }: Props) {
  const form = useForm();
  const written = textOf(valueAt(form.root, path));
  const inherited = inheritedText(form, path);
  const isFlag = field.type === 'flag';
  const choices = isFlag ? ['true', 'false'] : (field.choices ?? []);
  const value = choiceOf(field, written) ?? written;
  // The file may spell a choice by one of its other names, which is kept as it is.
  const options = value === '' || choices.includes(value) ? choices : [value, ...choices];
  return (
    <select
      {...attributes}
      value={value}
      className={value ? undefined : 'unset'}
      onChange={({ target: { value } }) =>
        form.set(path, value ? (isFlag ? value === 'true' : value) : cleared(path))
      }
    >
      {(!field.required || value === '') && (
        <option value="">{inherited ? `${spoken(inherited)} (template)` : 'Not given'}</option>
      )}
      {options.map((option) => (
        <option key={option} value={option}>
          {spoken(option)}
        </option>
      ))}
    </select>
  );
}

/** Fields of several paragraphs, whose line breaks a one-line input would drop. */
export const PROSE = /^(text|proposal|justification)$/;

function Text({ field, path, ...attributes }: Props) {
  const form = useForm();
  const unit = usualUnit(field, dotted(path), form.kind, units.use());
  const stored = textOf(valueAt(form.root, path));
  const [draft, setDraft] = useState<{ typed: string; stored: string }>();
  const text = draft?.stored === stored ? draft.typed : stored;
  const numeric = field.type === 'integer' || field.type === 'number';

  function onChange(typed: string) {
    const completed = unit && isBareNumber(typed) ? `${typed.trim()} ${unit}` : typed;
    const value =
      typed.trim() === '' ? cleared(path) : numeric && Number.isFinite(+typed) ? +typed : completed;
    setDraft({ typed, stored: textOf(value) });
    form.type(path, value);
  }

  const inherited = inheritedText(form, path);
  const options = [...(field.choices ?? []), ...(form.suggestions?.[field.name] ?? [])];
  const input = {
    ...attributes,
    value: text,
    placeholder: inherited || undefined,
    autoComplete: 'off',
    spellCheck: false,
    inputMode: numeric ? ('decimal' as const) : undefined,
    onBlur: () => setDraft(undefined),
  };
  if (PROSE.test(field.name))
    return <textarea {...input} spellCheck rows={5} onChange={({ target }) => onChange(target.value)} />;
  return (
    <span className="text-control">
      {options.length > 0 ? (
        <Combobox {...input} options={options} onChange={onChange} />
      ) : (
        <input {...input} onChange={({ target }) => onChange(target.value)} />
      )}
      {unit && (text === '' ? !inherited : isBareNumber(text)) && <span className="unit">{unit}</span>}
    </span>
  );
}

/** The input for one value. */
export const Control = (props: Props) =>
  props.field.type === 'choice' || props.field.type === 'flag' ? <Choice {...props} /> : <Text {...props} />;
