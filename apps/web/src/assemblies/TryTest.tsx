import { statusRank } from '@charline/result';
import { useState } from 'react';
import { evaluateElement } from '../api/evaluation';
import { useAnswer } from '../api/use-answer';
import { Card } from '../controls/Card';
import { Loading, Outdated } from '../controls/states';
import { StatusMark } from '../controls/StatusMark';
import { nameOf } from '../elements/ElementList';
import { sortOf } from '../forms/form';
import { elementHref } from '../forms/places';
import { Refusal } from '../forms/Problems';
import { useProjectField } from '../forms/vocabulary';
import { units, useProject } from '../project/store';
import { type Draft, draftsOf, idOf, withValue } from '../project/values';
import { Citation } from '../results/notes';
import { RouteDetail } from '../results/RouteDetail';
import { hrefOf } from '../shell/address';

function Trial({ id, index }: { id: string; index: number }) {
  const [project, system] = [useProject(), units.use()];
  const answer = useAnswer(
    async (signal) => {
      // Naming the route has the test compared however far it is from the design. The project is not changed.
      const trial = withValue(project, ['elements', index, 'route'], `test:${id}`) as Draft;
      const { result } = await evaluateElement(trial, index, { units: system }, signal);
      return result.routes
        .filter(({ test }) => test?.id === id)
        .sort((one, other) => statusRank(one.status) - statusRank(other.status));
    },
    [project, system],
  );
  const [route] = answer.data ?? [];
  return (
    <>
      <Refusal answer={answer} />
      {!answer.data && answer.pending && <Loading>Comparing</Loading>}
      {answer.data && !route && <p>This test cannot be compared with that element.</p>}
      {route && (
        <Outdated when={answer.error !== undefined}>
          <div className="row spread">
            <p className="row" role="status">
              <StatusMark status={route.status} />
              <strong>{route.title}</strong>
              <Citation {...route} />
            </p>
            <a href={elementHref(index)}>Open the element</a>
          </div>
          <RouteDetail route={route} index={index} />
        </Outdated>
      )}
    </>
  );
}

export function TryTest({ id, kind, product }: { id: string; kind?: string; product?: string }) {
  const group = useProjectField('elements');
  const elements = draftsOf(useProject().elements);
  const [chosen, setChosen] = useState<number>();
  const likeness = elements.map((element) => {
    const sort = sortOf(group, element);
    return 2 * Number(sort.kind === kind) + Number(sort.product === product);
  });
  const index = chosen !== undefined && elements[chosen] ? chosen : likeness.indexOf(Math.max(...likeness));
  return (
    <Card
      title="Try this test on my element"
      aside={
        elements.length > 0 && (
          <select
            aria-label="Element to try it on"
            value={index}
            onChange={({ target }) => setChosen(Number(target.value))}
          >
            {elements.map((element, place) => (
              <option key={place} value={place}>
                {idOf(element)} · {nameOf(element)}
              </option>
            ))}
          </select>
        )
      }
    >
      {elements.length > 0 ? (
        <Trial key={index} id={id} index={index} />
      ) : (
        <p>
          <a href={hrefOf('elements')}>Add an element</a> to see, point by point, whether this test covers it.
        </p>
      )}
    </Card>
  );
}
