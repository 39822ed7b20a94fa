import { capitalized, storiesText } from '@charline/result';
import { Fold } from '../controls/Fold';
import { Icon, IconButton } from '../controls/Icon';
import { announceChange } from '../controls/Toast';
import { childOf, dotted, type Field, useForm } from '../forms/form';
import { FormField, Group, Members } from '../forms/FormField';
import { focusField } from '../forms/places';
import { setField, useProject } from '../project/store';
import { type Draft, draftsOf, entriesOf } from '../project/values';
import { levelAbove, levelBelow, spanOf, withLevels } from './levels';

const PATH = ['building', 'levels'];
const PLACE = ['story', 'through', 'storyHeight', 'proposed'];
const USUAL = ['occupancy', 'area'];

const membersOf = (field: Field, keep: (name: string) => boolean) =>
  field.fields?.filter(({ name }) => keep(name));

function titleOf(level: Draft): string {
  const span = spanOf(level);
  return span ? capitalized(storiesText(span)) : 'New level';
}

/** A fold opens by itself on a problem within it. */
function useHasProblem(paths: readonly (readonly (string | number)[])[]): boolean {
  const { problems } = useForm();
  return problems.some(({ path }) => paths.some((own) => `${dotted(path)}.`.startsWith(`${dotted(own)}.`)));
}

function Use({
  field,
  path,
  use,
  name,
}: {
  field: Field;
  path: (string | number)[];
  use: Draft;
  name: string;
}) {
  const further = membersOf(field, (member) => !USUAL.includes(member)) ?? [];
  const given = further.filter((member) => use[member.name] !== undefined).length;
  return (
    <div className="entry group-entry" role="group" aria-label={name}>
      <div className="stack-use">
        <Members field={field} path={path} only={membersOf(field, (member) => USUAL.includes(member))} />
        <Fold
          className="inset"
          title="More about this use"
          aside={given > 0 && `${given} given`}
          open={useHasProblem(further.map((member) => [...path, member.name]))}
        >
          <Members field={field} path={path} only={further} />
        </Fold>
      </div>
      <IconButton icon="remove" label={`Remove ${name}`} onClick={() => setField(path, undefined)} />
    </div>
  );
}

function Level({ field, level, index }: { field: Field; level: Draft; index: number }) {
  const path = [...PATH, index];
  const [title, uses, usesField] = [titleOf(level), draftsOf(level.uses), childOf(field, 'uses')];
  const rooms = membersOf(field, (name) => name !== 'uses' && !PLACE.includes(name)) ?? [];
  const given = rooms.flatMap(({ name }) => entriesOf(level[name])).length;
  const roomProblem = useHasProblem(rooms.map(({ name }) => [...path, name]));
  const remove = () => {
    setField(path, undefined);
    announceChange(`Removed ${title.toLowerCase()}.`);
  };
  const addUse = () => {
    setField([...path, 'uses'], [...uses, {}]);
    focusField([...path, 'uses', uses.length, 'occupancy']);
  };
  return (
    <section className="stack-level" aria-label={title} data-field={dotted(path)}>
      <header className="row">
        <h3>{title}</h3>
        <IconButton icon="remove" label={`Remove ${title.toLowerCase()}`} onClick={remove} />
      </header>
      <Members
        field={field}
        path={path}
        only={membersOf(field, (name) => (name === 'proposed' ? name in level : PLACE.includes(name)))}
      />
      {usesField && (
        <Group field={{ ...usesField, description: undefined }} path={[...path, 'uses']}>
          {uses.map((use, place) => (
            <Use
              key={place}
              field={usesField}
              path={[...path, 'uses', place]}
              use={use}
              name={`use ${place + 1} of ${title.toLowerCase()}`}
            />
          ))}
          <button type="button" className="small" onClick={addUse}>
            <Icon name="add" />
            Add a use<span className="unseen"> to {title.toLowerCase()}</span>
          </button>
        </Group>
      )}
      <Fold
        className="inset"
        title="Mezzanines and incidental uses"
        aside={given > 0 && `${given} given`}
        open={roomProblem}
      >
        {rooms.map((member) => (
          <FormField key={member.name} field={member} path={[...path, member.name]} />
        ))}
      </Fold>
    </section>
  );
}

/** The levels as they stand, highest first, whatever their order in the file. */
export function Stack({ building: group }: { building: Field }) {
  const [building = {}] = draftsOf(useProject().building);
  const [field, levels] = [childOf(group, 'levels'), draftsOf(building.levels)];
  if (!field) return null;
  const add = (level: Draft, words: string) => (
    <button
      type="button"
      className="small"
      onClick={() => {
        setField(PATH, [...levels, level]);
        focusField([...PATH, levels.length, 'uses']);
      }}
    >
      <Icon name="add" />
      {words}
    </button>
  );
  const begin = () => {
    setField(['building'], withLevels(building));
    announceChange('The levels now give the occupancy, stories and areas. Check the uses of each.');
  };
  const stacked = levels
    .map((level, index) => ({ level, index, story: spanOf(level)?.[0] ?? Infinity }))
    .sort((one, other) => other.story - one.story || 0);
  return (
    <section className="form-section">
      <h2>Story by story</h2>
      <Group field={field} path={PATH}>
        {levels.length === 0 ? (
          <button type="button" onClick={begin}>
            <Icon name="add" />
            Describe each story
          </button>
        ) : (
          <>
            {add(levelAbove(levels), 'Add a story on top')}
            {stacked.map(({ level, index }) => (
              <Level key={index} field={field} level={level} index={index} />
            ))}
            {add(levelBelow(levels), 'Add a basement')}
          </>
        )}
      </Group>
    </section>
  );
}
