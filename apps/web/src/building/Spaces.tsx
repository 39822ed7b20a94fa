import { type Finding, showRatio, withinLimit, worstStatus } from '@charline/result';
import { useState } from 'react';
import { useOverview } from '../api/overview';
import { Card } from '../controls/Card';
import { Fold } from '../controls/Fold';
import { Icon, IconButton } from '../controls/Icon';
import { Empty, Notice, Outdated } from '../controls/states';
import { StatusMark } from '../controls/StatusMark';
import { announceChange } from '../controls/Toast';
import { Members } from '../forms/FormField';
import { focusField } from '../forms/places';
import { useProjectField } from '../forms/vocabulary';
import { setField, useProject } from '../project/store';
import { draftsOf, freeId, idOf } from '../project/values';
import { Findings } from '../results/notes';
import { quantityText } from '../results/phrases';

const COMMON = ['id', 'floorArea', 'exposedCeiling', 'exposedWall', 'wallToWall', 'wallToCeiling'];
const SHOWN_AT_ONCE = 20;

/** The space that a finding such as `exposure:Unit A` is about. */
export const spaceIdOf = ({ id }: Finding): string | undefined =>
  /^(?:exposure|separation):(.*)$/s.exec(id)?.[1];

/** Under a space's own heading, its findings need not name it. */
const unnamed = (finding: Finding, id: string): Finding => ({
  ...finding,
  title: finding.title.replace(`: ${id}`, ''),
  message: finding.message.replace(`${id}: `, ''),
});

function Gauge({ finding: { ratio, figures } }: { finding: Finding }) {
  if (typeof ratio !== 'number') return null;
  const percent = Math.round(100 * Number(showRatio(ratio)));
  const text = `${percent}% of the allowance used, ${withinLimit(ratio) ? `${100 - percent}% left` : `${percent - 100}% too much`}`;
  return (
    <div className={withinLimit(ratio) ? 'gauge' : 'gauge over'}>
      <strong>{text}</strong>
      <div
        className="gauge-track"
        role="meter"
        aria-label="Exposure allowance used"
        aria-valuenow={Math.min(percent, 100)}
        aria-valuetext={text}
      >
        <span style={{ width: `${Math.min(percent, 100)}%` }} />
      </div>
      <dl className="facts">
        {figures
          .filter(({ id }) => !COMMON.includes(id))
          .map(({ id, label, quantity }) => (
            <div key={id}>
              <dt>{label}</dt>
              <dd>{quantityText(quantity)}</dd>
            </div>
          ))}
      </dl>
    </div>
  );
}

function Space({ id, index }: { id: string; index: number }) {
  const [group, overview] = [useProjectField('spaces'), useOverview()];
  const path = ['spaces', index];
  const findings = overview.data?.findings.filter((finding) => spaceIdOf(finding) === id) ?? [];
  const exposure = findings.find((finding) => finding.id.startsWith('exposure'));
  const fields = (common: boolean) => group.fields?.filter(({ name }) => COMMON.includes(name) === common);
  const remove = () => {
    setField(path, undefined);
    announceChange(`Removed ${id}.`);
  };
  return (
    <Card
      title={id || 'No id'}
      aside={
        <span className="row">
          {findings.length > 0 && !overview.error && (
            <StatusMark status={worstStatus(findings.map(({ status }) => status))} />
          )}
          <IconButton icon="remove" label={`Remove ${id}`} onClick={remove} />
        </span>
      }
    >
      <Members field={group} path={path} only={fields(true)} />
      <Outdated when={overview.error !== undefined}>
        {exposure && <Gauge finding={exposure} />}
        <Findings findings={findings.map((finding) => unnamed(finding, id))} owner={path} />
      </Outdated>
      <Fold title="More about this space" className="inset" eager>
        <Members field={group} path={path} only={fields(false)} />
      </Fold>
    </Card>
  );
}

export function Spaces() {
  const spaces = draftsOf(useProject().spaces);
  const { data, pending, error } = useOverview();
  const [most, setMost] = useState(SHOWN_AT_ONCE);
  const judged = data?.findings.some(
    (finding) => spaceIdOf(finding) !== undefined && finding.status !== 'not-applicable',
  );
  const add = (
    <button
      type="button"
      onClick={() => {
        setField(['spaces', spaces.length], { id: freeId('Unit ', spaces) });
        setMost(Math.max(most, spaces.length + 1));
        focusField(['spaces', spaces.length, 'floorArea']);
      }}
    >
      <Icon name="add" />
      Add a space
    </button>
  );
  return (
    <div className="stack spaces" data-field="spaces">
      {spaces.length > 0 && !judged && !pending && !error && (
        <Notice>Exposed areas are limited only in Type IV-B, so these spaces are not judged.</Notice>
      )}
      {spaces.slice(0, most).map((space, index) => (
        <Space key={index} id={idOf(space)} index={index} />
      ))}
      {spaces.length === 0 ? (
        <Empty title="No spaces yet">
          <p>
            Type IV-B limits how much ceiling and wall may be left bare in each dwelling unit or fire area.
            Add each typical one to see how much of its allowance is used.
          </p>
          {add}
        </Empty>
      ) : (
        <div className="row">
          {add}
          {spaces.length > most && (
            <button type="button" onClick={() => setMost(most + SHOWN_AT_ONCE)}>
              Show more of the {spaces.length}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
