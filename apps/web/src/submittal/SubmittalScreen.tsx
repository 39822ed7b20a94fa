import { describesBuilding } from '../api/evaluation';
import { Empty } from '../controls/states';
import { Tabs } from '../controls/Tabs';
import { useProject } from '../project/store';
import { entriesOf, isBlank } from '../project/values';
import { address, hrefOf } from '../shell/address';
import { Departures } from './Departures';
import { Revisions } from './Revisions';
import { Verification } from './Verification';

export function SubmittalScreen() {
  const [project, { item }] = [useProject(), address.use()];
  const departures = entriesOf(project.departures).length;
  const ready =
    isBlank(project.schedule) && (entriesOf(project.elements).length > 0 || describesBuilding(project));
  const Part = item === 'departures' ? Departures : item === 'revisions' ? Revisions : Verification;
  return (
    <div className="page stack">
      <header className="page-head">
        <h1>Submittal</h1>
        <Tabs
          label="Submittal"
          current={hrefOf('submittal', item)}
          tabs={[
            [hrefOf('submittal'), 'Verification'],
            [hrefOf('submittal', 'departures'), `Departures${departures ? ` (${departures})` : ''}`],
            [hrefOf('submittal', 'revisions'), 'Revisions'],
          ]}
        />
      </header>
      {ready ? (
        <Part />
      ) : (
        <Empty title="Nothing to submit yet">
          <p>
            First <a href={hrefOf('elements')}>add an element</a> or{' '}
            <a href={hrefOf('schedule')}>bring in the schedule</a>.
          </p>
        </Empty>
      )}
    </div>
  );
}
