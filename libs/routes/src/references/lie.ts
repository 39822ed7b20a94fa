import { actualDimensions } from '@charline/knowledge';
import { END_CONDITIONS, leastOf } from '@charline/mechanics';
import { lieBeamTime, lieColumnTime, lieLoadFactor } from '@charline/mechanics/research';
import type { Element } from '@charline/project';
import { type Reference, withinLimit } from '@charline/result';
import { normalChecks } from '../calculation';
import type { RouteContext } from '../route';
import { term, Worksheet } from '../worksheet';
import { doubtAbout, notesOf, questionsOf, sourceOf, withheld } from './method';

/** Nominal 6 in, as Southern Pine glulam finishes it. */
const LEAST_INCHES = 5;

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

export function lie({ element, code }: RouteContext): Reference | undefined {
  const { kind, product } = element;
  if ((kind !== 'beam' && kind !== 'column') || (product !== 'glulam' && product !== 'sawn'))
    return undefined;
  const { width = 0, depth = 0 } = actualDimensions(element);
  const { checks, missing } = normalChecks(element);
  if (missing.length > 0) return withheld('lie', notesOf(...questionsOf(missing)));
  const strength = checks.filter(({ id }) => id !== 'shear' && id !== 'bearing');
  const ratio = Math.max(0, ...strength.map((check) => check.ratio ?? Infinity));
  const limits = notesOf(
    Math.min(width, depth) < LEAST_INCHES && 'The method is for members of at least 6 in nominal.',
    element.builtUp === true && 'The method is for solid members.',
    kind === 'beam' && width > depth && 'The method is for beams that are at least as deep as they are wide.',
    !withinLimit(ratio) && 'The method is for members that carry no more than their allowable load.',
  );
  if (limits.length > 0) return withheld('lie', limits);

  const sheet = new Worksheet(code.units).under('Load factor', 'White Figure 4-13.2');
  const r = sheet.given('Share of the allowable load', term('r', ratio));
  const base = term('Z_0', kind === 'column' && isShort(element, width, depth) ? 0.9 : 0.7);
  const Z = sheet.work('Load factor', 'Z', '', lieLoadFactor, base, r);
  const n = term('n', isThreeSided(element, width, depth) ? 1 : 2);
  const [lesser, greater] = [
    term('b', Math.min(width, depth), 'in'),
    term('d', Math.max(width, depth), 'in'),
  ];
  const equation = kind === 'beam' ? lieBeamTime : lieColumnTime;
  const time = sheet
    .under('Time', 'White Eq. 2 to 5')
    .work(
      `Time on ${n.value + 2} sides`,
      't_L',
      'min',
      equation,
      term('t_1', 2.54, 'min'),
      Z,
      lesser,
      term('b_1', 1, 'in'),
      n,
      greater,
    );
  const capped = sheet
    .under('Time', 'IBC 2012 722.6.3')
    .work('Time within the limit', 't', 'min', leastOf(2), time, term('t_max', 60, 'min'));
  const notes = notesOf(
    'The method left the IBC in 2015, and gave no rating above 1 h. Connectors need 1-1/2 in of wood cover.',
    kind === 'beam' &&
      product === 'glulam' &&
      'One core lamination must be replaced by a tension lamination.',
    (Boolean(element.protection?.length) || Boolean(element.testedProtection)) && 'Protection earns no time.',
  );
  return {
    ...sourceOf('lie'),
    enduranceMinutes: capped.value,
    notes: [...notes, ...doubtAbout('lie')],
    steps: sheet.steps,
  };
}
