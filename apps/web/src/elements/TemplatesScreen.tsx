import { useOverview } from '../api/overview';
import { Card } from '../controls/Card';
import { Icon, IconButton } from '../controls/Icon';
import { Empty } from '../controls/states';
import { announceChange } from '../controls/Toast';
import { sortOf } from '../forms/form';
import { elementHref, focusField } from '../forms/places';
import { ProjectForm } from '../forms/providers';
import { Sections } from '../forms/Sections';
import { useProjectField, useSuggestions } from '../forms/vocabulary';
import { setField, useProject } from '../project/store';
import { type Draft, draftsOf, freeId, idOf } from '../project/values';
import { hrefOf } from '../shell/address';
import { ELEMENT_LAYOUT } from './layout';
import { templateOf } from './templates';

const MOST_NAMED = 12;

/** A template seldom holds more than a section, so the rest starts folded. */
const LAYOUT = ELEMENT_LAYOUT.map((section, index) =>
  index === 0 ? { ...section, title: 'Template' } : { ...section, folded: index > 1 },
);

function Template({ template, index }: { template: Draft; index: number }) {
  const [group, project, { error }] = [useProjectField('templates'), useProject(), useOverview()];
  const [id, path, sort] = [idOf(template), ['templates', index], sortOf(group, template)];
  const users = draftsOf(project.elements).flatMap((element, place) =>
    templateOf(element, project) === template ? [{ place, id: idOf(element) }] : [],
  );
  const remove = () => {
    setField(path, undefined);
    announceChange(`Removed ${id}.`);
  };
  return (
    <Card title={id || 'No id'} aside={<IconButton icon="remove" label={`Remove ${id}`} onClick={remove} />}>
      <p className="row hint">
        {users.length > 0 ? 'Used by' : 'No element names it yet.'}
        {users.slice(0, MOST_NAMED).map((user) => (
          <a key={user.place} href={elementHref(user.place)}>
            {user.id}
          </a>
        ))}
        {users.length > MOST_NAMED && `and ${users.length - MOST_NAMED} more`}
      </p>
      <ProjectForm {...sort} problems={error?.problems} suggestions={useSuggestions(sort.product, template)}>
        <Sections group={group} path={path} layout={LAYOUT} />
      </ProjectForm>
    </Card>
  );
}

export function TemplatesScreen() {
  const templates = draftsOf(useProject().templates);
  const add = (
    <button
      type="button"
      onClick={() => {
        setField(['templates', templates.length], { id: freeId('T', templates) });
        focusField(['templates', templates.length, 'id']);
      }}
    >
      <Icon name="add" />
      Add a template
    </button>
  );
  return (
    <div className="page narrow stack">
      <header className="page-head">
        <div>
          <h1>Templates</h1>
          <p className="hint">
            A maker's panel or a typical detail, stated once. An element that names one takes the fields that
            it lacks. <a href={hrefOf('elements')}>Back to the elements</a>
          </p>
        </div>
        {templates.length > 0 && add}
      </header>
      {templates.map((template, index) => (
        <Template key={index} template={template} index={index} />
      ))}
      {templates.length === 0 && <Empty title="No templates yet">{add}</Empty>}
    </div>
  );
}
