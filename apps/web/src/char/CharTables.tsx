import {
  type CharModel,
  type CharPoint,
  type CharStudy,
  showNumber,
  type TemperatureModel,
} from '@charline/result';
import { Card } from '../controls/Card';
import { Fold } from '../controls/Fold';
import { Citation, Notes } from '../results/notes';
import { quantityText } from '../results/phrases';
import { Table } from '../results/tables';

type Model = CharModel | TemperatureModel;

interface Props<M extends Model> {
  readonly title: string;
  readonly models: readonly M[];
  heading(point: M['points'][number]): string;
  value(point: M['points'][number]): string;
}

/** A row for each model, and a column for each time or distance. */
function ModelTable<M extends Model>({ title, models, heading, value }: Props<M>) {
  const [first] = models;
  if (!first) return null;
  return (
    <Card title={title}>
      <Table
        label={title}
        headings={['Model', ...new Set(first.points.map((point) => `#${heading(point)}`))]}
      >
        {models.map((model, index) => (
          <tr key={index}>
            <th scope="row">
              {model.title} <Citation {...model} />
            </th>
            {[...new Map(model.points.map((point) => [heading(point), value(point)]))].map(
              ([column, text]) => (
                <td key={column} className="number">
                  {text}
                </td>
              ),
            )}
          </tr>
        ))}
      </Table>
    </Card>
  );
}

const timeOf = ({ minutes = 0 }: { minutes?: number }) => `${showNumber(minutes)} min`;

const residual = ({ residualWidth, residualDepth }: CharPoint) =>
  residualWidth ? `${quantityText(residualWidth)} × ${quantityText(residualDepth)}` : '–';

const basisOf = (model: Model) => [
  ...('parameters' in model ? model.parameters : []).map(
    ({ label, quantity }) => `${label}: ${quantityText(quantity)}`,
  ),
  ...model.notes,
];

export function CharTables({ study: { charModels, fireCurves, profiles } }: { study: CharStudy }) {
  const giving = (name: keyof CharPoint) =>
    charModels.filter(({ points }) => points.some((point) => point[name]));
  const depths = (title: string, models: readonly CharModel[], name: 'charDepth' | 'effectiveCharDepth') => (
    <ModelTable title={title} models={models} heading={timeOf} value={(point) => quantityText(point[name])} />
  );
  const inFire = (fire: CharModel['fire']) => charModels.filter((model) => model.fire === fire);
  // A profile that depends on time is a row for each time.
  const profileRows = profiles.flatMap((model) =>
    [...new Set(model.points.map(({ minutes }) => minutes))].map((minutes) => ({
      ...model,
      title: minutes === undefined ? model.title : `${model.title}, at ${timeOf({ minutes })}`,
      points: model.points.filter((point) => point.minutes === minutes),
    })),
  );
  return (
    <>
      {depths('Char depth in a standard fire', inFire('standard'), 'charDepth')}
      {depths('Char depth in the compartment fire', inFire('compartment'), 'charDepth')}
      {depths('Effective char depth, for design', giving('effectiveCharDepth'), 'effectiveCharDepth')}
      <ModelTable
        title="Uncharred section"
        models={giving('residualWidth')}
        heading={timeOf}
        value={residual}
      />
      <ModelTable
        title="Furnace temperature"
        models={fireCurves}
        heading={timeOf}
        value={({ temperature }) => quantityText(temperature)}
      />
      <ModelTable
        title="Temperature behind the char"
        models={profileRows}
        heading={({ behindChar }) => quantityText(behindChar)}
        value={({ temperature }) => quantityText(temperature)}
      />
      <Card title="What each model rests on" aside="A dash above is outside a model's limits">
        <div>
          {[...charModels, ...fireCurves, ...profiles]
            .filter((model) => basisOf(model).length > 0)
            .map((model, index) => (
              <Fold key={index} className="listed" title={model.title}>
                <Notes notes={basisOf(model)} />
              </Fold>
            ))}
        </div>
      </Card>
    </>
  );
}
