import { fold } from '@charline/input/spelling';
import { counted } from '@charline/result';
import { useMemo } from 'react';
import { type Row, useOverview } from '../api/overview';
import { scheduleResults } from '../api/schedule';
import { useAction } from '../api/use-answer';
import { downloadOutput } from '../controls/files';
import { Icon } from '../controls/Icon';
import { Segments } from '../controls/Segments';
import { Empty, Loading, Notice } from '../controls/states';
import { StatusMark } from '../controls/StatusMark';
import { Refusal } from '../forms/Problems';
import { currentProject, units, useProject } from '../project/store';
import { draftsOf, entriesOf } from '../project/values';
import { address, hrefOf, setParameters } from '../shell/address';
import { MemberTable, WORST_FIRST } from './MemberTable';
import { ModelOutcome } from './ModelOutcome';
import { Plan } from './Plan';
import { plansOf } from './plan-shapes';
import { ScheduleImport } from './ScheduleImport';
import { useModelImport } from './use-model-import';

const VIEWS = [
  ['table', 'Table'],
  ['plan', 'Plan'],
] as const;

const saveResults = async () => downloadOutput(await scheduleResults(currentProject(), units.get()));

function Members({ rows }: { rows: readonly Row[] }) {
  const { query } = address.use();
  const saving = useAction();
  const [status, search] = [query.get('status'), query.get('search') ?? ''];
  const { elements } = useProject();
  const plans = useMemo(() => plansOf(draftsOf(elements)), [elements]);
  const view = plans.size > 0 && query.get('view') === 'plan' ? 'plan' : 'table';
  const matches = useMemo(
    () =>
      rows.filter(
        (row) =>
          (!status || row.status === status) &&
          fold(`${row.id}${row.name}${row.description}`).includes(fold(search)),
      ),
    [rows, status, search],
  );
  return (
    <>
      <div className="row spread">
        <div className="segments" role="group" aria-label="Status shown">
          <button type="button" aria-pressed={!status} onClick={() => setParameters({ status: undefined })}>
            All <b>{rows.length.toLocaleString('en-US')}</b>
          </button>
          {WORST_FIRST.map((each) => {
            const count = rows.filter((row) => row.status === each).length;
            return (
              (count > 0 || each === status) && (
                <button
                  type="button"
                  key={each}
                  aria-pressed={each === status}
                  onClick={() => setParameters({ status: each })}
                >
                  <StatusMark status={each} /> <b>{count.toLocaleString('en-US')}</b>
                </button>
              )
            );
          })}
        </div>
        <div className="row">
          {plans.size > 0 && (
            <Segments
              label="View"
              value={view}
              options={VIEWS}
              onChange={(chosen) => setParameters({ view: chosen })}
            />
          )}
          <input
            type="search"
            aria-label="Find a member"
            placeholder="Find a member"
            value={search}
            onChange={({ target }) => setParameters({ search: target.value })}
          />
          <button type="button" disabled={saving.busy} onClick={() => saving.run(saveResults)}>
            <Icon name="download" />
            Results as XLSX
          </button>
        </div>
      </div>
      <Refusal answer={saving} />
      {view === 'plan' ? (
        <Plan plans={plans} rows={rows} matches={matches} />
      ) : matches.length > 0 ? (
        <MemberTable key={`${status} ${search}`} rows={matches} />
      ) : (
        <Empty title="No member matches">
          <a href={hrefOf('schedule')}>Show all members</a>
        </Empty>
      )}
    </>
  );
}

export function ScheduleScreen() {
  const count = entriesOf(useProject().elements).length;
  const overview = useOverview();
  const importer = useModelImport();
  const { data, error, pending } = overview;
  const open =
    data?.findings.filter(({ status }) => status !== 'satisfied' && status !== 'not-applicable') ?? [];
  return (
    <div className="page fill stack" aria-busy={pending}>
      <ScheduleImport onModel={importer.read} />
      <ModelOutcome importer={importer} />
      <Refusal answer={overview} />
      {!error && !pending && open.length > 0 && (
        <Notice tone="needs-approval">
          Apart from its members, the building has {counted(open.length, 'open item')}:{' '}
          <a href={hrefOf('building')}>
            {[...new Set(open.map(({ title }) => title))].slice(0, 4).join(', ')}
          </a>
          .
        </Notice>
      )}
      {count === 0 ? (
        <Empty title="No members yet">
          <p>
            A schedule has a row for each member, and columns such as Mark, Kind, Product, Grade, Size, Span
            (ft), Dead (plf) and Live (plf). Exports from Revit and Excel work as they are, and so does an IFC
            model.
          </p>
        </Empty>
      ) : data?.rows.length === count ? (
        !error && <Members rows={data.rows} />
      ) : (
        pending && <Loading>{`Checking ${counted(count, 'member')}`}</Loading>
      )}
    </div>
  );
}
