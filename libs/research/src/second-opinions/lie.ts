import { normalChecks } from '@charline/calculation';
import { constant, lineage, number, stepsOf, type Term, Topic } from '@charline/calculation/worksheet';
import { doubtAbout, actualDimensions } from '@charline/knowledge';
import { END_CONDITIONS, leastOf } from '@charline/mechanics';
import type { RouteContext } from '@charline/routes';
import { lieBeamTime, lieColumnTime, lieLoadFactor } from '../equations';
import type { Element } from '@charline/project';
import { type Reference, withinLimit } from '@charline/result';
import { notesOf, questionsOf, sourceOf, withheld } from './method';

/** Nominal 6 in, as Southern Pine glulam finishes it. */
const LEAST_INCHES = 5;

const LOAD = new Topic('Loads', 'White Figure 4-13.2');
const TIME = new Topic('Rating', 'White Eq. 2 to 5');
const LIMIT = new Topic('Rating', 'IBC 2012 722.6.3');
const [T1, B1] = [constant('t_1', 'min', 2.54), constant('b_1', 'in', 1)];

/** The three-sided equations need a beam's top, or a column's narrow face, to be shielded. */
function isThreeSided({ kind, exposed }: Element, width: number, depth: number): boolean {
  const narrow = [...(width <= depth ? ['top', 'bottom'] : []), ...(depth <= width ? ['left', 'right'] : [])];
  return (kind === 'beam' ? ['top'] : narrow).some((face) => exposed?.every((open) => open !== face));
}

function isShort(
  { height = Infinity, weakAxisHeight = height, endConditions }: Element,
  width: number,
  depth: number,
): boolean {
  return (
    END_CONDITIONS[endConditions ?? 'pinned-pinned'].Ke * Math.max(height / depth, weakAxisHeight / width) <=
    11
  );
}

function timeOf(element: Element, width: number, depth: number, ratio: number): Term {
  const beam = element.kind === 'beam';
  const r = LOAD.given('r', '', 'Share of the allowable load', ratio);
  const Z = LOAD.work(
    'Z',
    '',
    'Load factor',
    lieLoadFactor,
    number(!beam && isShort(element, width, depth) ? 0.9 : 0.7),
    r,
  );
  const n = isThreeSided(element, width, depth) ? 1 : 2;
  const [b, d] = [constant('b', 'in', Math.min(width, depth)), constant('d', 'in', Math.max(width, depth))];
  const time = TIME.work(
    't_L',
    'min',
    `Time with fire on ${n + 2} sides`,
    beam ? lieBeamTime : lieColumnTime,
    T1,
    Z,
    b,
    B1,
    number(n),
    d,
  );
  return LIMIT.work('t', 'min', 'Time within the limit', leastOf(2), time, constant('t_max', 'min', 60));
}

export function lie({ element, code }: RouteContext): Reference | undefined {
  const { kind, product } = element;
  if ((kind !== 'beam' && kind !== 'column') || (product !== 'glulam' && product !== 'sawn'))
    return undefined;
  const { width = 0, depth = 0 } = actualDimensions(element);
  const { checks, missing } = normalChecks(element, code.edition);
  const questions = notesOf(...questionsOf(missing));
  if (questions.length > 0) return withheld('lie', questions);
  const strength = checks.filter(({ id }) => id !== 'shear' && id !== 'bearing');
  const ratio = Math.max(0, ...strength.map((check) => check.ratio ?? Infinity));
  const limits = notesOf(
    Math.min(width, depth) < LEAST_INCHES && 'The method is for members of at least 6 in nominal.',
    element.builtUp === true && 'The method is for solid members.',
    kind === 'beam' && width > depth && 'The method is for beams that are at least as deep as they are wide.',
    !withinLimit(ratio) && 'The method is for members that carry no more than their allowable load.',
  );
  if (limits.length > 0) return withheld('lie', limits);

  const time = timeOf(element, width, depth, ratio);
  const notes = notesOf(
    'The method left the IBC in 2015, and gave no rating above 1 h. Connectors need 1-1/2 in (38 mm) of wood cover.',
    kind === 'beam' &&
      product === 'glulam' &&
      'One core lamination must be replaced by a tension lamination.',
    (Boolean(element.protection?.length) || Boolean(element.testedProtection)) && 'Protection earns no time.',
  );
  return {
    ...sourceOf('lie'),
    enduranceMinutes: time.value,
    notes: [...notes, ...doubtAbout('lie')],
    steps: stepsOf(lineage([time]), code),
  };
}
