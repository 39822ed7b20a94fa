import { drawCapacity, type Drawing, drawSection } from '@charline/narrative/figures';
import type { ElementResult, Route, Section } from '@charline/result';
import { useId, useState } from 'react';
import { evaluateElement } from '../api/evaluation';
import { useAnswer } from '../api/use-answer';
import { Card } from '../controls/Card';
import { Segments } from '../controls/Segments';
import { Failure } from '../controls/states';
import { units, useProject } from '../project/store';
import { spoken } from '../wording';

const SLIDER_PAUSE_MS = 25;

/** The narrative's drawings escape all their text. */
const Figure = ({ drawing }: { drawing?: Drawing }) =>
  drawing && <div className="figure" dangerouslySetInnerHTML={{ __html: drawing.svg }} />;

interface Props {
  readonly result: ElementResult;
  readonly index: number;
}

function CharredSection({ route, section, index }: { route: Route; section: Section; index: number }) {
  const [project, system, id] = [useProject(), units.use(), useId()];
  const [minutes, setMinutes] = useState<number>();
  const atTime = useAnswer(
    async (signal) => {
      if (minutes === undefined) return undefined;
      const { result } = await evaluateElement(
        project,
        index,
        { units: system, sectionMinutes: minutes },
        signal,
      );
      return result.routes.find((each) => each.id === route.id)?.section;
    },
    [minutes, section],
    SLIDER_PAUSE_MS,
  );
  const shown = (minutes === undefined ? undefined : atTime.data) ?? section;
  const time = Math.round(minutes ?? section.minutes);
  return (
    <div className="stack tight">
      <Figure drawing={drawSection(shown)} />
      <div className="slider">
        <label htmlFor={id}>Time in fire</label>
        <input
          id={id}
          type="range"
          max={Math.ceil(Math.max(section.minutes, route.curve?.at(-1)?.minutes ?? 0))}
          value={time}
          aria-valuetext={`${time} minutes`}
          onChange={({ target }) => setMinutes(target.valueAsNumber)}
        />
        <span className="number">{time} min</span>
        <button
          type="button"
          className="small"
          disabled={minutes === undefined}
          onClick={() => setMinutes(undefined)}
        >
          Required time
        </button>
      </div>
      <Failure answer={atTime} />
    </div>
  );
}

function CapacityChart({ route, requiredMinutes }: { route: Route; requiredMinutes: number }) {
  const [check, setCheck] = useState('');
  const { curve = [], enduranceMinutes, protectionMinutes } = route;
  const checks = curve[0]?.checks.map(({ id }) => id) ?? [];
  const chosen = checks.includes(check) ? check : '';
  const drawing = drawCapacity(curve, {
    requiredMinutes,
    enduranceMinutes,
    protectionMinutes,
    check: chosen || undefined,
  });
  if (!drawing) return null;
  return (
    <div className="stack tight">
      <div className="row spread">
        <h3>Capacity and demand</h3>
        {checks.length > 1 && (
          <Segments
            label="Check plotted"
            value={chosen}
            onChange={setCheck}
            options={[['', 'Automatic'], ...checks.map((id) => [id, spoken(id)] as const)]}
          />
        )}
      </div>
      <Figure drawing={drawing} />
    </div>
  );
}

export function FireFigures({ result, index }: Props) {
  const [chosen, setChosen] = useState<string>();
  const drawn = result.routes.filter(({ section }) => section);
  const route = drawn.find(({ id }) => id === (chosen ?? result.governing)) ?? drawn[0];
  if (!route?.section) return null;
  return (
    <Card
      title="In the fire"
      aside={
        drawn.length > 1 ? (
          <select
            aria-label="Method drawn"
            value={route.id}
            onChange={({ target }) => setChosen(target.value)}
          >
            {drawn.map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </select>
        ) : (
          route.title
        )
      }
    >
      <div className="figures">
        <CharredSection key={route.id} route={route} section={route.section} index={index} />
        <CapacityChart
          route={route}
          requiredMinutes={result.required.minutes ?? result.required.leastMinutes}
        />
      </div>
    </Card>
  );
}
