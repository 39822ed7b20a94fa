import { someOf } from '@charline/result';
import { departureStanding, type Failing } from '../api/submittal';
import { useAnswer } from '../api/use-answer';
import { Card } from '../controls/Card';
import { IconButton } from '../controls/Icon';
import { Empty, Failure, Loading, Notice } from '../controls/states';
import { announceChange } from '../controls/Toast';
import { Members } from '../forms/FormField';
import { focusField } from '../forms/places';
import { ProjectForm } from '../forms/providers';
import { useProjectField } from '../forms/vocabulary';
import { currentProject, setField, useProject } from '../project/store';
import { draftsOf, freeId, idOf } from '../project/values';
import { hrefOf } from '../shell/address';

function request({ finding, elements }: Failing): void {
  const departures = draftsOf(currentProject().departures);
  setField(['departures', departures.length], {
    id: freeId('A', departures),
    finding,
    ...(elements.length > 0 && { elements }),
  });
  focusField(['departures', departures.length, 'proposal']);
}

const Failures = ({ failing }: { failing: readonly Failing[] }) => (
  <Card title="What fails" aside="Change the design, or ask the building official to accept it">
    <ul className="remedies">
      {failing.map((failure, index) => {
        const name = [failure.title, someOf(failure.elements)].filter(Boolean).join(': ');
        return (
          <li key={index}>
            <span>
              <strong>{name}.</strong> {failure.message}
            </span>
            <button
              type="button"
              className="small"
              aria-label={`Request a departure: ${name}`}
              onClick={() => request(failure)}
            >
              Request a departure
            </button>
          </li>
        );
      })}
    </ul>
  </Card>
);

export function Departures() {
  const [project, group] = [useProject(), useProjectField('departures')];
  const answer = useAnswer((signal) => departureStanding(project, signal), [project], 400);
  const departures = draftsOf(project.departures);
  const standing = answer.error ? undefined : answer.data;
  const problems = answer.error?.problems ?? [];
  const remove = (index: number, id: string) => {
    setField(['departures', index], undefined);
    announceChange(`Removed departure ${id}.`);
  };
  return (
    <ProjectForm problems={problems}>
      {(problems.length === 0 || problems.some(({ path }) => path[0] !== 'departures')) && (
        <Failure answer={answer} />
      )}
      {!answer.data && answer.pending && <Loading>Finding what fails</Loading>}
      {standing && standing.failing.length > 0 && <Failures failing={standing.failing} />}
      {standing?.failing.length === 0 && departures.length === 0 && (
        <Empty title="Nothing fails, so there is nothing to depart from">
          <p>
            A departure asks the building official to accept what fails a provision, as an alternative method.
            Charline gives the facts and figures; the case for equivalence is yours. None can cover a missing
            fact.
          </p>
        </Empty>
      )}
      {departures.map((departure, index) => {
        const id = idOf(departure);
        const { covers = [], unmatched = [] } = standing?.departures.find((result) => result.id === id) ?? {};
        const aside = (
          <span className="row">
            {covers.length > 0 && (
              <a href={hrefOf('narrative', undefined, new URLSearchParams({ departure: id }))}>
                See the request
              </a>
            )}
            <IconButton icon="remove" label={`Remove departure ${id}`} onClick={() => remove(index, id)} />
          </span>
        );
        return (
          <Card key={index} title={`Departure ${id}`} aside={aside}>
            <Members field={group} path={['departures', index]} />
            {covers.length > 0 && (
              <Notice>
                It puts a failure of {someOf(covers).replace(/^building$/, 'the building')} to the building
                official.
              </Notice>
            )}
            {unmatched.length > 0 && <Notice tone="needs-approval">{unmatched.join(' ')}</Notice>}
          </Card>
        );
      })}
    </ProjectForm>
  );
}
