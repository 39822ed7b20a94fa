import { counted } from '@charline/result';
import type { ImportedModel } from '../api/model';
import { Fold } from '../controls/Fold';
import { IconButton } from '../controls/Icon';
import { Failure, Loading, Notice } from '../controls/states';
import { announceChange } from '../controls/Toast';
import { currentProject, setField, useProject } from '../project/store';
import { draftsOf, idOf } from '../project/values';
import { Notes } from '../results/notes';
import { hrefOf } from '../shell/address';
import { ProposedLevels } from './ProposedLevels';
import type { ModelImporter } from './use-model-import';

const MOST_LISTED = 200;
const MOST_OFFERED = 12;

function leftOut({ skipped }: ImportedModel): string[] {
  const counts = new Map<string, { name: string; count: number }>();
  for (const { reason, name, globalId } of skipped)
    counts.set(reason, { name: name || globalId, count: (counts.get(reason)?.count ?? 0) + 1 });
  return [...counts].map(
    ([reason, { name, count }]) => `${counted(count, 'part')}, such as "${name}". ${reason}`,
  );
}

function Others({ members }: Pick<ImportedModel, 'members'>) {
  const elements = draftsOf(useProject().elements);
  const ids = new Set(members.map(({ id }) => id));
  const imported = elements.filter((element) => ids.has(idOf(element)));
  const others = counted(elements.length - imported.length, 'other element');
  if (imported.length === 0 || imported.length === elements.length) return null;
  const remove = () => {
    setField([], { ...currentProject(), elements: imported });
    announceChange(`Removed ${others}.`);
  };
  return (
    <button type="button" className="link" onClick={remove}>
      Remove the {others}
    </button>
  );
}

function Details({ model }: { model: ImportedModel }) {
  const { types, changes, skipped, levels, members } = model;
  const changed = changes.map(({ id, change, detail }) => `${id} ${change}${detail ? `: ${detail}` : ''}`);
  const parts = [
    changes.length > 0 && counted(changes.length, 'change'),
    members.length > 0 && counted(types.length, 'type'),
    members.length > 0 && levels.length > 0 && counted(levels.length, 'level'),
    skipped.length > 0 && `${counted(skipped.length, 'part')} left out`,
  ];
  return (
    <Fold
      title="What the model holds"
      aside={parts.filter(Boolean).join(', ')}
      className="inset model-details"
      open={changes.length > 0}
    >
      <Notes
        title="Since the last import"
        notes={[
          ...changed.slice(0, MOST_LISTED),
          ...(changed[MOST_LISTED] ? [`And ${changed.length - MOST_LISTED} more.`] : []),
        ]}
      />
      <Notes
        title="Types"
        notes={types.map(
          ({ name, kinds, members: ids }) => `${name}: ${counted(ids.length, kinds.join(' or '))}`,
        )}
      />
      {members.length > 0 && levels.length > 0 && <ProposedLevels levels={levels} />}
      <Notes title="Left out" notes={leftOut(model)} />
    </Fold>
  );
}

export function ModelOutcome({
  importer: { asked, model, busy, error, read, dismiss },
}: {
  importer: ModelImporter;
}) {
  if (!asked) return null;
  const { file, timber } = asked;
  if (busy) return <Loading>{`Reading ${file.name}`}</Loading>;
  if (!model) return <Failure answer={{ error }} />;
  const { members, unknownMaterials, warnings } = model;
  return (
    <>
      <Notice
        tone={members[0] ? 'info' : 'needs-approval'}
        action={<IconButton icon="close" label="Dismiss" onClick={dismiss} />}
      >
        {members[0] ? (
          <p>
            <strong>
              {counted(members.length, 'member')} from {file.name} {members[1] ? 'are' : 'is'} now in the
              project.
            </strong>{' '}
            A model has no loads, grades or layups:{' '}
            <a href={hrefOf('templates')}>give them once for each type</a>. <Others members={members} />
          </p>
        ) : (
          <strong>No timber member was found in {file.name}.</strong>
        )}
        {unknownMaterials.length > 0 && (
          <div className="row" role="group" aria-label="Materials that may be timber">
            Read it again, taking as timber:
            {unknownMaterials.slice(0, MOST_OFFERED).map((name) => (
              <button type="button" key={name} onClick={() => read(file, [...timber, name])}>
                {name === 'none' ? 'Parts with no material' : name}
              </button>
            ))}
          </div>
        )}
        <Notes notes={warnings} />
      </Notice>
      {(members[0] || model.skipped[0]) && <Details model={model} />}
    </>
  );
}
