import { isRecord, type Path, valueAt } from '@charline/input/problems';
import { type ReactNode, useId } from 'react';
import { Icon, IconButton } from '../controls/Icon';
import { type Draft, entriesOf, isBlank, textOf, withValue } from '../project/values';
import { spoken } from '../wording';
import { Control, PROSE } from './Control';
import { choiceOf, dotted, type Field, type Form, FormContext, isShown, isWithin, useForm } from './form';

interface Props {
  readonly field: Field;
  readonly path: Path;
}

/** A list with no more choices than this shows them all, to tick. */
const TICKABLE = 6;

const WIDE = /^(name|title|address|firm|author|description|reference|message|url|notes?|question|provision)$/;

const titleOf = (field: Field) => field.title ?? spoken(field.name);

const messagesAt = (form: Form, path: Path, own: (inner: Path) => boolean = () => true) => [
  ...new Set(
    form.problems
      .filter((problem) => isWithin(problem.path, path) && own(problem.path))
      .map(({ message }) => message),
  ),
];

const Messages = ({ id, messages }: { id?: string; messages: readonly string[] }) =>
  messages.length > 0 && (
    <p id={id} className="field-problem">
      {messages.join(' ')}
    </p>
  );

const Needed = ({ path }: { path: Path }) =>
  useForm().wanted?.includes(dotted(path)) && (
    <span className="needed" aria-hidden="true">
      needed
    </span>
  );

function Entries({ field, path, id, ...aria }: Props & { id: string }) {
  const form = useForm();
  const value = valueAt(form.root, path);
  const entries = entriesOf(value).length > 0 ? entriesOf(value) : [''];
  const title = titleOf(field);
  return entries.map((_entry, index) => (
    <div className="entry" key={index}>
      <Control
        {...aria}
        {...(index === 0 ? { id } : { 'aria-label': `${title} ${index + 1}` })}
        field={field}
        path={Array.isArray(value) ? [...path, index] : path}
      />
      {entries.length > 1 && (
        <IconButton
          icon="remove"
          label={`Remove entry ${index + 1} of ${title}`}
          onClick={() => form.set([...path, index], undefined)}
        />
      )}
    </div>
  ));
}

function Ticks({ field, path }: Props) {
  const form = useForm();
  const ticked = entriesOf(valueAt(form.root, path) ?? form.inherited?.(path)).map(
    (entry) => choiceOf(field, entry) ?? textOf(entry),
  );
  const choices = [...new Set([...(field.choices ?? []), ...ticked])];
  const toggle = (choice: string) => {
    const next = choices.filter((each) => ticked.includes(each) !== (each === choice));
    form.set(path, next.length > 0 ? next : undefined);
  };
  return (
    <Group field={field} path={path}>
      <div className="ticks">
        {choices.map((choice) => (
          <label key={choice}>
            <input type="checkbox" checked={ticked.includes(choice)} onChange={() => toggle(choice)} />
            {spoken(choice)}
          </label>
        ))}
      </div>
    </Group>
  );
}

/** Lists for which an empty one is an answer, and not the same as none given. */
const ANSWERED_BY_NOTHING = ['carries', 'servesAs'];

function Nothing({ field, path }: Props) {
  const form = useForm();
  const ticked = Array.isArray(valueAt(form.root, path));
  return (
    <div className="ticks">
      <label>
        <input type="checkbox" checked={ticked} onChange={() => form.set(path, ticked ? undefined : [])} />
        {titleOf(field)} nothing
      </label>
    </div>
  );
}

function Single({ field, path }: Props) {
  const form = useForm();
  const id = useId();
  const messages = messagesAt(form, path);
  const aria = {
    // A field that its group requires is not needed while the group itself is left out.
    required: field.required && typeof path.at(-2) !== 'string',
    'aria-invalid': messages.length > 0,
    'aria-describedby': `${id}-hint${messages.length > 0 ? ` ${id}-problem` : ''}`,
  };
  const wide = WIDE.test(field.name) || PROSE.test(field.name) || (field.list && field.type === 'text');
  const entries = entriesOf(valueAt(form.root, path));
  const several = !wide && entries.length > 1;
  return (
    <div className={wide ? 'field wide' : several ? 'field wide several' : 'field'} data-field={dotted(path)}>
      <div className="field-label">
        <label htmlFor={id}>{titleOf(field)}</label>
        <Needed path={path} />
        {field.list && entries.length > 0 && (
          <IconButton
            icon="add"
            label={`Add to ${titleOf(field)}`}
            onClick={() => form.set(path, [...entries, ''])}
          />
        )}
      </div>
      {field.list ? (
        <Entries {...aria} id={id} field={field} path={path} />
      ) : (
        <Control {...aria} id={id} field={field} path={path} />
      )}
      {ANSWERED_BY_NOTHING.includes(field.name) && entries.length === 0 && (
        <Nothing field={field} path={path} />
      )}
      <Messages id={`${id}-problem`} messages={messages} />
      <p id={`${id}-hint`} className="field-hint">
        {field.description}
      </p>
    </div>
  );
}

export function Group({ field, path, children }: Props & { children: ReactNode }) {
  const form = useForm();
  const isOwn = (inner: Path) => field.type !== 'group' || inner.length === path.length;
  return (
    <fieldset className="group" data-field={dotted(path)}>
      <legend>
        {titleOf(field)} <Needed path={path} />
      </legend>
      {field.description && <p className="hint">{field.description}</p>}
      {children}
      <Messages messages={messagesAt(form, path, isOwn)} />
    </fieldset>
  );
}

/** The fields of a group that apply. */
export function Members({ field, path, only = field.fields ?? [] }: Props & { only?: readonly Field[] }) {
  const form = useForm();
  return (
    <div className="fields">
      {only
        .filter((member) => isShown(member, path, form))
        .map((member) => (
          <FormField key={member.name} field={member} path={[...path, member.name]} />
        ))}
    </div>
  );
}

/** A group's members. A group that the file gives as one word, as in `topping: none`, means its first member. */
function GroupValue({ field, path }: Props) {
  const form = useForm();
  const value = valueAt(form.root, path);
  const first = field.fields?.[0]?.name;
  const spelledOut = first && !isBlank(value) && !isRecord(value) && { [first]: value };
  const set: Form['set'] = (at, entry) => form.set(path, withValue(spelledOut, at.slice(path.length), entry));
  return (
    <FormContext
      value={
        spelledOut ? { ...form, root: withValue(form.root, path, spelledOut) as Draft, set, type: set } : form
      }
    >
      <Members field={field} path={path} />
    </FormContext>
  );
}

function Groups({ field, path }: Props) {
  const form = useForm();
  const value = valueAt(form.root, path);
  const entries = entriesOf(value);
  return (
    <Group field={field} path={path}>
      {entries.map((_entry, index) => (
        <div className="entry group-entry" key={index}>
          <GroupValue field={field} path={[...path, index]} />
          <IconButton
            icon="remove"
            label={`Remove entry ${index + 1} of ${titleOf(field)}`}
            onClick={() => form.set([...path, index], undefined)}
          />
        </div>
      ))}
      <button type="button" className="small" onClick={() => form.set(path, [...entries, {}])}>
        <Icon name="add" />
        Add<span className="unseen"> to {titleOf(field)}</span>
      </button>
    </Group>
  );
}

/** The inputs for a field of any type. */
export function FormField({ field, path }: Props) {
  if (field.type === 'group' && field.list) return <Groups field={field} path={path} />;

  if (field.type === 'group')
    return (
      <Group field={field} path={path}>
        <GroupValue field={field} path={path} />
      </Group>
    );
  const tickable = field.list && field.type === 'choice' && (field.choices ?? []).length <= TICKABLE;
  return tickable ? <Ticks field={field} path={path} /> : <Single field={field} path={path} />;
}
