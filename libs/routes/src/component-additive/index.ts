import { constant, lineage, stepsOf, type Term, Topic } from '@charline/calculation/worksheet';
import { componentTable } from '@charline/knowledge';
import { leastOf } from '@charline/mechanics';
import { type Layer, LAYER_NAMES } from '@charline/project';
import { measure, type Note, showRating, showSize } from '@charline/result';
import { type Decision, missingOf, stage } from '@charline/rules';
import { z } from 'zod';
import type { RouteContext, RouteDraft, RouteModule } from '../route';
import { assemblyFacts, fireSideOf } from './assembly';
import type { Membrane } from './membranes';

const conditions = stage('component-additive', z.strictObject({ minutes: z.number().optional() }));

const NAMES = { ...LAYER_NAMES, gypsum: 'gypsum board' };

const MEMBRANE = new Topic('Rating', 'IBC Table 722.6.2(1)');
const FRAMING = new Topic('Rating', 'IBC Table 722.6.2(2)');
const INSULATION = new Topic('Rating', 'IBC Table 722.6.2(5)');
const SUM = new Topic('Rating', 'IBC 722.6.2.1');
const CAP = new Topic('Rating', 'IBC 722.6.1.1');

function componentsOf(
  membranes: readonly Membrane[],
  insulated: boolean,
  { element, code }: RouteContext,
): Term[] {
  const { framingMinutes, insulation } = componentTable();
  const framing = element.kind === 'wall' ? 'studs' : 'joists';
  const named = ({ thickness, material }: Layer) => `${showSize(thickness, code.units)} ${NAMES[material]}`;
  return [
    ...membranes.map(({ layers, minutes }, index) =>
      MEMBRANE.given(`t_${index + 1}`, 'min', layers.map(named).join(' and '), minutes),
    ),
    FRAMING.given('t_f', 'min', `Wood ${framing}`, framingMinutes[framing]),
    ...(insulated ? [INSULATION.given('t_i', 'min', 'Insulation', insulation.minutes)] : []),
  ];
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
  const total = SUM.sum('t_sum', 'min', 'Sum of the components', ...components);
  const capped = CAP.work('t', 'min', 'Rating', leastOf(2), total, constant('t_max', 'min', cap));
  const [sum, rating] = [total.value, capped.value];

  // Insulation that is not fully described is asked about only where its time would be enough.
  const rescued = rating < minutes && Math.min(sum + componentTable().insulation.minutes, cap) >= minutes;
  const insulation = rescued ? ofType(undecided, 'insulation-credit') : [];
  const failures = notes('fails');
  const short = rating < minutes && insulation.length === 0;
  const missing = missingOf([side, ...ofType(undecided, 'fails'), ...insulation]);
  const addition: Note = {
    message: `The components give ${components.map((part) => part.value).join(' + ')} = ${sum} min; ${showRating(minutes)} is required.`,
    citation: 'IBC 722.6.2.1',
    unconfirmed: componentTable().editions[code.edition] !== 'confirmed',
  };
  const capping = Math.max(sum, minutes) > cap ? notes('cap') : [];
  // A sum that is enough is no cause of a failure.
  const times =
    failures.length > 0 && !short ? [] : short && sum >= minutes ? capping : [addition, ...capping];
  const route: RouteDraft = {
    id,
    status:
      short || failures.length > 0 ? 'not-satisfied' : missing.length > 0 ? 'undetermined' : 'satisfied',
    // A reason that names a rule is read as why the route is open, not as a cause of its verdict.
    reasons: [...failures, ...times].map(({ rule, ...cause }) => cause),
    missing,
    conditions: [...side.conditions, ...notes('insulation-credit'), ...notes('condition')],
    assumptions: side.assumptions,
    warnings: notes('warning'),
  };
  if (failures.length > 0) return { routes: [route] };
  const [demand, capacity] = [measure(minutes, 'min'), measure(rating, 'min')];
  const check = { id: 'time', demand, capacity, ratio: minutes / rating, citation: 'IBC 722.6.2.1' };
  const steps = detail === 'explain' ? stepsOf(lineage([capped]), code) : undefined;
  return {
    routes: [{ ...route, enduranceMinutes: rating, checks: insulation.length > 0 ? [] : [check], steps }],
  };
};
