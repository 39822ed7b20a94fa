import { compareTests } from '../api/studies';
import { useAnswer } from '../api/use-answer';
import { Icon } from '../controls/Icon';
import { Empty, Loading, Outdated } from '../controls/states';
import { elementHref } from '../forms/places';
import { Refusal } from '../forms/Problems';
import { units, useProject } from '../project/store';
import { draftsOf, idOf } from '../project/values';
import { Notes } from '../results/notes';
import { requiredText } from '../results/phrases';
import { address, hrefOf } from '../shell/address';
import { Pursuit } from './Pursuit';
import { SideBySide } from './SideBySide';

function Leads({ element, index, asked }: { element: string; index: number; asked: string | null }) {
  const [project, system, { query }] = [useProject(), units.use(), address.use()];
  const tests = asked === null ? query.getAll('test') : [asked];
  const answer = useAnswer(
    (signal) => compareTests(project, element, tests, system, signal),
    [project, system, `${query}`],
  );
  const { data, error, pending } = answer;
  const [trial] = data?.trials ?? [];
  return (
    <div className={asked === null ? 'page stack' : 'page narrow stack'} aria-busy={pending}>
      <a className="back" href={elementHref(index)}>
        <Icon name="back" />
        Element {element}
      </a>
      <header>
        <h1>{asked === null ? `Tests beside ${element}` : `From a lead to a route for ${element}`}</h1>
        {data && (
          <p className="hint">
            {data.description}. Required: {requiredText(data.required)}.
          </p>
        )}
      </header>
      <Refusal answer={answer} />
      {!data && pending && <Loading>Comparing</Loading>}
      {data && (
        <Outdated when={error !== undefined}>
          <Notes notes={data.warnings} />
          {asked !== null && trial ? (
            <Pursuit trial={trial} element={element} index={index} />
          ) : (
            <SideBySide comparison={data} index={index} />
          )}
        </Outdated>
      )}
    </div>
  );
}

export function LeadsScreen() {
  const { item = '', query } = address.use();
  const index = draftsOf(useProject().elements).findIndex((element) => idOf(element) === item);
  const asked = query.get('ask');
  if (index >= 0) return <Leads key={`${item} ${asked}`} element={item} index={index} asked={asked} />;
  return (
    <div className="page">
      <Empty title="This project has no such element">
        <a href={hrefOf('elements')}>Go to the elements</a>
      </Empty>
    </div>
  );
}
