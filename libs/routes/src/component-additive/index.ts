import { componentTable } from '@charline/knowledge';
import { leastOf, sumOf } from '@charline/mechanics';
import type { Layer } from '@charline/project';
import { measure, type Note, showRating, showSize, type Step } from '@charline/result';
import { type Decision, missingOf, stage } from '@charline/rules';
import { z } from 'zod';
import type { RouteContext, RouteDraft, RouteModule } from '../route';
import { term, Worksheet } from '../worksheet';
import { assemblyFacts, fireSideOf } from './assembly';
import type { Membrane } from './membranes';

const conditions = stage('component-additive', z.strictObject({ minutes: z.number().optional() }));

const MATERIAL_NAMES: Record<Layer['material'], string> = {
  'type-x': 'Type X',
  gypsum: 'gypsum board',
  'wood-structural-panel': 'wood structural panel',
};

interface Component {
  readonly label: string;
  readonly minutes: number;
  readonly citation: string;
}

function componentsOf(
  membranes: readonly Membrane[],
  insulated: boolean,
  { element, code }: RouteContext,
): Component[] {
  const { framingMinutes, insulation } = componentTable();
  const framing = element.kind === 'wall' ? 'studs' : 'joists';
  const named = ({ thickness, material }: Layer) =>
    `${showSize(thickness, code.units)} ${MATERIAL_NAMES[material]}`;
  return [
    ...membranes.map(({ layers, minutes }) => ({
      label: layers.map(named).join(' and '),
      minutes,
      citation: 'IBC Table 722.6.2(1)',
    })),
    { label: `Wood ${framing}`, minutes: framingMinutes[framing], citation: 'IBC Table 722.6.2(2)' },
    ...(insulated
      ? [{ label: 'Insulation', minutes: insulation.minutes, citation: 'IBC Table 722.6.2(5)' }]
      : []),
  ];
}

function stepsOf(components: readonly Component[], cap: number, { code }: RouteContext): Step[] {
  const sheet = new Worksheet(code.units);
  const times = components.map(({ label, minutes, citation }, index) =>
    sheet.under('Components', citation).given(label, term(`t_${index + 1}`, minutes, 'min')),
  );
  const sum = sheet
    .under('Rating', 'IBC 722.6.2.1')
    .work('Sum of the components', 't_sum', 'min', sumOf(times.length), ...times);
  const most = sheet.under('Rating', 'IBC 722.6.1.1').given('Limit of the method', term('t_max', cap, 'min'));
  sheet.work('Rating', 't', 'min', leastOf(2), sum, most);
  return sheet.steps;
}

const ofType = <Params>(decisions: readonly Decision<Params>[], type: string): Decision<Params>[] =>
  decisions.filter((decision) => decision.type === type);

/** Membranes, framing and insulation, added up. IBC 722.6. */
export const componentAdditiveRoute: RouteModule = async (context, id) => {
  const { minutes, code, detail } = context;
  const side = fireSideOf(context);
  const { fired, undecided } = await conditions.decide(assemblyFacts(context, side), code.edition);
  const notes = (type: string): Note[] => ofType(fired, type).map(({ note }) => note);
  const cap = Math.min(...ofType(fired, 'cap').map(({ params }) => params.minutes ?? Infinity));
  const components = componentsOf(side.membranes, notes('insulation-credit').length > 0, context);
  const sum = components.reduce((total, component) => total + component.minutes, 0);
  const rating = Math.min(sum, cap);

  // Insulation that is not fully described is asked about only where its time would be enough.
  const rescued = rating < minutes && Math.min(sum + componentTable().insulation.minutes, cap) >= minutes;
  const insulation = rescued ? ofType(undecided, 'insulation-credit') : [];
  const failures = notes('fails');
  const short = rating < minutes && insulation.length === 0;
  const missing = missingOf([side, ...ofType(undecided, 'fails'), ...insulation]);
  const addition: Note = {
    message: `The components give ${components.map((part) => part.minutes).join(' + ')} = ${sum} min; ${showRating(minutes)} is required.`,
    citation: 'IBC 722.6.2.1',
    unconfirmed: componentTable().editions[code.edition] !== 'confirmed',
  };
  const route: RouteDraft = {
    id,
    status:
      short || failures.length > 0 ? 'not-satisfied' : missing.length > 0 ? 'undetermined' : 'satisfied',
    reasons: [...failures, addition, ...(Math.max(sum, minutes) > cap ? notes('cap') : [])].map(
      ({ rule, ...cause }) => cause,
    ),
    missing,
    conditions: [...side.conditions, ...notes('insulation-credit'), ...notes('condition')],
    assumptions: side.assumptions,
    warnings: notes('warning'),
  };
  if (failures.length > 0) return { routes: [route] };
  const [demand, capacity] = [measure(minutes, 'min'), measure(rating, 'min')];
  const check = { id: 'time', demand, capacity, ratio: minutes / rating, citation: 'IBC 722.6.2.1' };
  const steps = detail === 'explain' ? stepsOf(components, cap, context) : undefined;
  return {
    routes: [{ ...route, enduranceMinutes: rating, checks: insulation.length > 0 ? [] : [check], steps }],
  };
};
