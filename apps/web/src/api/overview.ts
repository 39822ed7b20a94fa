import { isRecord, type Problem } from '@charline/input/problems';
import {
  type Check,
  type ElementResult,
  type Evaluation,
  governingCheck,
  governingRoute,
  headlineChecks,
  showRatio,
  type UnitSystem,
} from '@charline/result';
import { createContext, use } from 'react';
import type { Standing } from '../controls/StatusMark';
import { units, useProject } from '../project/store';
import { type Draft, draftsOf, idOf, textOf } from '../project/values';
import { requiredText } from '../results/phrases';
import { graphql, RequestError } from './client';
import { askAbout, describesBuilding, enumOf } from './evaluation';
import { type Answer, useAnswer } from './use-answer';

/** One element in a line. */
export interface Row {
  /** Its place in the project. */
  readonly index: number;
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly status: Standing;
  readonly required?: string;
  readonly requiredMinutes?: number;
  readonly route?: string;
  /** Infinite where nothing is left of the section. */
  readonly ratio?: number;
  /** A remedy, a question or a problem with the input. */
  readonly next?: string;
}

/** The whole project at a glance. An element that cannot be read does not hide the others' answers. */
export interface Overview extends Pick<
  Evaluation,
  | 'findings'
  | 'conditions'
  | 'inspections'
  | 'amendments'
  | 'notExamined'
  | 'levels'
  | 'roofUses'
  | 'areaCalculation'
  | 'separations'
> {
  readonly status?: Standing;
  readonly rows: readonly Row[];
  standingOf(id: string): Standing | undefined;
}

const QUERY = `query ($text: String!, $units: UnitSystem) {
  evaluateDocument(text: $text, units: $units) {
    status
    findings {
      id title status citation message ratio departure unconfirmed missing { field question }
      figures { id label quantity { value unit } } conditions { ...note } assumptions { ...note }
    }
    conditions { ...note } inspections { ...note } amendments { ...note }
    notExamined { id message citation unconfirmed }
    levels { story through podium ratio area { value unit } uses { ...use } } roofUses { ...use }
    areaCalculation { label working result citation }
    separations { subject message minutes citation unconfirmed elements }
    elements {
      description status governing
      required { minutes leastMinutes heavyTimber missing { question } }
      findings { status message }
      routes { id title checks { id ratio } missing { question } remedies { message } }
    }
  }
}
fragment use on UseResult { occupancy area { value unit } accessory mezzanine tower }
fragment note on Note { message citation unconfirmed routine }`;

/** GraphQL's NEEDS_APPROVAL as the result's own needs-approval, throughout. */
function respell(node: unknown): void {
  if (Array.isArray(node)) node.forEach(respell);
  if (!isRecord(node)) return;
  if (typeof node.status === 'string') node.status = node.status.toLowerCase().replace('_', '-');
  Object.values(node).forEach(respell);
}

/** A panel's joint often has the highest ratio, which would hide that of its strength. */
function bothRatios(checks: readonly Check[]): string | undefined {
  const ratios = headlineChecks(checks).flatMap(({ id, ratio }) =>
    ratio === null ? [] : `${id} ${showRatio(ratio)}`,
  );
  return ratios.length > 1 ? `None. Ratios: ${ratios.join(', ')}` : undefined;
}

function summaryOf(result: ElementResult) {
  const { status, description, required, routes, findings } = result;
  const route = governingRoute(result);
  const check = governingCheck(route?.checks ?? []);
  const next =
    routes.flatMap(({ remedies }) => remedies)[0]?.message ??
    findings.find((finding) => finding.status === status)?.message ??
    (required.missing[0] ?? route?.missing[0])?.question;
  return {
    status,
    description,
    required: requiredText(required),
    requiredMinutes: required.minutes ?? required.leastMinutes,
    route: route?.title,
    ratio: check && (check.ratio ?? Infinity),
    next: status === 'satisfied' ? bothRatios(route?.checks ?? []) : next,
  };
}

/** Evaluates what can be read, leaving out the elements that the server refuses. */
async function evaluateReadable(project: Draft, system: UnitSystem, signal: AbortSignal) {
  const refused = new Map<unknown, Problem>();
  let places = draftsOf(project.elements).map((_element, index) => index);
  while (places.length > 0 || describesBuilding(project)) {
    try {
      const { evaluateDocument } = await askAbout(project, places, (text) =>
        graphql<{ evaluateDocument: Evaluation }>(QUERY, { text, units: enumOf(system) }, signal),
      );
      respell(evaluateDocument);
      const results = new Map(places.map((place, index) => [place, evaluateDocument.elements[index]]));
      return { evaluation: evaluateDocument, results, refused };
    } catch (error) {
      const problems = error instanceof RequestError ? error.problems : [];
      const ofElement = ({ path }: Problem) => path[0] === 'elements' && typeof path[1] === 'number';
      if (problems.length === 0) throw error;
      if (!problems.every(ofElement))
        throw new RequestError(
          (error as Error).message,
          problems.filter((problem) => !ofElement(problem)),
        );
      for (const problem of problems.toReversed()) refused.set(problem.path[1], problem);
      places = places.filter((place) => !refused.has(place));
    }
  }
  return { refused };
}

async function overviewOf(project: Draft, system: UnitSystem, signal: AbortSignal): Promise<Overview> {
  const { evaluation, results, refused } = await evaluateReadable(project, system, signal);
  const rows = draftsOf(project.elements).map((element, index): Row => {
    const result = results?.get(index);
    const summary = result
      ? summaryOf(result)
      : { status: 'refused' as const, description: '', next: refused.get(index)?.message };
    return { index, id: idOf(element), name: textOf(element.name), ...summary };
  });
  const standings = new Map(rows.map(({ id, status }) => [id, status]));
  const {
    status,
    findings = [],
    conditions = [],
    inspections = [],
    amendments = [],
    notExamined = [],
    levels,
    roofUses,
    areaCalculation,
    separations,
  } = evaluation ?? {};
  // Members that have not been brought in from the project's schedule have not been checked.
  const unchecked = project.schedule && status !== 'not-satisfied';
  return {
    status: refused.size > 0 ? 'refused' : unchecked ? 'undetermined' : status,
    findings,
    conditions,
    inspections,
    amendments,
    notExamined,
    levels,
    roofUses,
    areaCalculation,
    separations,
    rows,
    standingOf: (id) => standings.get(id),
  };
}

export function useProjectOverview(): Answer<Overview> {
  const [project, system] = [useProject(), units.use()];
  // The larger the project, the longer that typing must pause before all of it is evaluated again.
  const pauseMs = 200 + Math.min(800, draftsOf(project.elements).length / 2);
  return useAnswer((signal) => overviewOf(project, system, signal), [project, system], pauseMs);
}

export const OverviewContext = createContext<Answer<Overview>>({ pending: true, retry: () => undefined });

export const useOverview = (): Answer<Overview> => use(OverviewContext);
