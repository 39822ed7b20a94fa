import {
  type CharModel,
  type CharPoint,
  type CharStudy,
  cited,
  type Quantity,
  show,
  showNumber,
  type TemperatureModel,
} from '@charline/result';
import { paragraph, styled, table } from './layout';

type Model = CharModel | TemperatureModel;

const INDENT = '  ';
const DECIMALS: Readonly<Record<string, number>> = { in: 2, mm: 1 };

const figure = (quantity?: Quantity): string => quantity?.value.toFixed(DECIMALS[quantity.unit] ?? 0) ?? '-';

const nameOf = ({ title, unconfirmed }: Model): string => (unconfirmed ? `${title} *` : title);

const timeOf = ({ minutes = 0 }: { minutes?: number }): string => `${showNumber(minutes)} min`;

const block = (title: string, heading: string[], rows: string[][]): string[] =>
  rows.length > 0 ? [styled('bold', title), ...table([['Model', ...heading], ...rows], INDENT), ''] : [];

const charBlock = (
  title: string,
  models: readonly CharModel[],
  cell: (point: CharPoint) => string,
): string[] =>
  block(
    title,
    models[0]?.points.map(timeOf) ?? [],
    models.map((model) => [nameOf(model), ...model.points.map(cell)]),
  );

function charBlocks({ charModels, units }: CharStudy): string[] {
  const unit = units === 'si' ? 'mm' : 'in';
  const giving = (name: keyof CharPoint) =>
    charModels.filter(({ points }) => points.some((point) => point[name]));
  const inFire = (fire: CharModel['fire']) =>
    charBlock(
      `Char depth in the ${fire} fire, ${unit}`,
      charModels.filter((model) => model.fire === fire),
      (point) => figure(point.charDepth),
    );
  return [
    ...inFire('standard'),
    ...inFire('compartment'),
    ...charBlock(`Effective char depth, ${unit}`, giving('effectiveCharDepth'), (point) =>
      figure(point.effectiveCharDepth),
    ),
    ...charBlock(`Uncharred width x depth, ${unit}`, giving('residualWidth'), (point) =>
      point.residualWidth ? `${figure(point.residualWidth)} x ${figure(point.residualDepth)}` : '-',
    ),
  ];
}

function temperatureBlocks({ fireCurves, profiles, units }: CharStudy): string[] {
  const unit = units === 'si' ? '°C' : '°F';
  const row = (name: string, points: TemperatureModel['points']) => [
    name,
    ...points.map((point) => figure(point.temperature)),
  ];
  const distances =
    profiles[0]?.points.flatMap(({ behindChar }) => (behindChar ? [show(behindChar)] : [])) ?? [];
  const profileRows = (model: TemperatureModel) =>
    model.points.flatMap((point, index) => {
      const name = point.minutes === undefined ? nameOf(model) : `${nameOf(model)} at ${timeOf(point)}`;
      return index % distances.length === 0
        ? [row(name, model.points.slice(index, index + distances.length))]
        : [];
    });
  return [
    ...block(
      `Furnace temperature, ${unit}`,
      fireCurves[0]?.points.map(timeOf) ?? [],
      fireCurves.map((curve) => row(nameOf(curve), curve.points)),
    ),
    ...block(`Wood temperature behind the char front, ${unit}`, distances, profiles.flatMap(profileRows)),
  ];
}

/** The basis of each model. One that is listed for several species says its citation and notes once. */
function basisLines(models: readonly Model[]): string[] {
  return [...new Set(models.map(({ id }) => id))].flatMap((id) => {
    const family = models.filter((model) => model.id === id);
    const names = family.flatMap((model) => {
      const values = 'parameters' in model ? model.parameters : [];
      const text = values
        .map(({ label, quantity }) => `${label.toLowerCase()} ${show(quantity, 'us', 3)}`)
        .join(', ');
      const citation = model === family.at(-1) ? model.citation : undefined;
      return paragraph(
        INDENT,
        cited({ message: text ? `${nameOf(model)}: ${text}` : nameOf(model), citation }),
      );
    });
    const notes = new Set(family.flatMap((model) => model.notes.map(cited)));
    return [...names, ...[...notes].flatMap((note) => paragraph(`${INDENT}  - `, note))];
  });
}

export function charLines(study: CharStudy): string[] {
  return [
    ...charBlocks(study),
    ...temperatureBlocks(study),
    styled('bold', 'Basis'),
    ...basisLines([...study.charModels, ...study.fireCurves, ...study.profiles]),
    '',
    '* Rests on an equation or value that was not checked against its source.',
    "A dash is outside the model's limits. None of these figures is a fire-resistance rating.",
  ];
}
