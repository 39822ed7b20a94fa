import { counted, type TestComparison, type TestTrial } from '@charline/result';
import { searchAssemblies } from '../api/assemblies';
import { useAnswer } from '../api/use-answer';
import { Card } from '../controls/Card';
import { IconButton } from '../controls/Icon';
import { Failure } from '../controls/states';
import { StatusMark } from '../controls/StatusMark';
import { filledIn } from '../elements/templates';
import { sortOf } from '../forms/form';
import { useProjectField } from '../forms/vocabulary';
import { units, useProject } from '../project/store';
import { draftsOf, idOf, textOf } from '../project/values';
import { Notes } from '../results/notes';
import { TestLink } from '../results/RouteDetail';
import { STATES } from '../results/tables';
import { setParameters } from '../shell/address';
import { requestHref } from './address';

const MOST_COMPARED = 3;

/** The project's tests and the stored records of the element's kind and product. */
function AddRecord({ index, shown }: { index: number; shown: readonly string[] }) {
  const project = useProject();
  const element = filledIn(draftsOf(project.elements)[index] ?? {}, project);
  const { kind, product } = sortOf(useProjectField('elements'), element);
  const filter = { kind: kind && [kind], product: product && [product] };
  const found = useAnswer(
    (signal) => searchAssemblies({ filter, first: 200 }, units.get(), signal),
    [kind, product],
  );
  const choices = new Map([
    ...draftsOf(project.tests).map(
      (test) => [idOf(test), `${textOf(test.name) || idOf(test)} (this project)`] as const,
    ),
    ...(found.data?.nodes ?? []).map(({ id, title, result }) => [id, `${title} (${result})`] as const),
  ]);
  const full = shown.length >= MOST_COMPARED;
  return (
    <>
      <Failure answer={found} />
      <select
        aria-label="Add a record to the comparison"
        value=""
        disabled={full}
        onChange={({ target }) => setParameters({ test: [...shown, target.value] })}
      >
        <option value="">{full ? 'Remove one to add another' : 'Add a record…'}</option>
        {[...choices]
          .filter(([id]) => id && !shown.includes(id))
          .map(([id, title]) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
      </select>
    </>
  );
}

function Cell({ trial, item }: { trial: TestTrial; item: string }) {
  const found = trial.checklist.find(({ id }) => id === item);
  if (!found) return <td className="hint">Not compared</td>;
  return (
    <td>
      <StatusMark {...STATES[found.state]} /> {found.tested}
      {found.state === 'not-met' && <p className="hint">{found.message}</p>}
    </td>
  );
}

export function SideBySide({ comparison, index }: { comparison: TestComparison; index: number }) {
  const { element, trials, rows } = comparison;
  const shown = trials.map(({ test }) => test);
  return (
    <Card title="Side by side" aside={<AddRecord index={index} shown={shown} />}>
      {trials.length === 0 ? (
        <p>No record is close to this element. Add one to see how it differs.</p>
      ) : (
        <div className="table-frame" tabIndex={0}>
          <table className="side-by-side" aria-label="Tests beside the element">
            <thead>
              <tr>
                <th scope="col">Item</th>
                <th scope="col">{element}</th>
                {trials.map(({ test, title }) => (
                  <th key={test} scope="col">
                    <TestLink id={test} title={title} />
                    {trials.length > 1 && (
                      <IconButton
                        icon="close"
                        label={`Remove ${test} from the comparison`}
                        onClick={() => setParameters({ test: shown.filter((id) => id !== test) })}
                      />
                    )}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              <tr>
                <th scope="row">Route</th>
                <td />
                {trials.map(({ test, status, route, reasons, lacking }) => (
                  <td key={test}>
                    <StatusMark status={status} />
                    {route?.startsWith('engineering-analysis') && ' by engineering analysis'}
                    {!route && <Notes notes={reasons} />}
                    {lacking.length > 0 && (
                      <p>
                        <a href={requestHref(element, test)}>
                          Ask for {counted(lacking.length, 'lacking fact')}
                        </a>
                      </p>
                    )}
                  </td>
                ))}
              </tr>
              {rows.map(({ item, title, proposed }) => (
                <tr key={item}>
                  <th scope="row">{title}</th>
                  <td>{proposed}</td>
                  {trials.map((trial) => (
                    <Cell key={trial.test} trial={trial} item={item} />
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </Card>
  );
}
