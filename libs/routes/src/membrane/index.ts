// A member that takes its rating from the wall around it, or the ceiling below it. IBC 704.4.1, 704.4.2.
import { strengthChecks } from '@charline/calculation';
import { nearest, quoted } from '@charline/input';
import { actualDimensions, citedIn, secondFace } from '@charline/knowledge';
import { type Element, isNoncombustible, isPanel } from '@charline/project';
import { carriedElements, storiesBeyond } from '@charline/requirements';
import {
  type Missing,
  type Note,
  passes,
  showRating,
  storiesText,
  withinLimit,
  worstStatus,
} from '@charline/result';
import { missingOf, stage } from '@charline/rules';
import { z } from 'zod';
import { weakestFace } from '../faces';
import type { RouteContext, RouteModule, Shield } from '../route';
import { leastSideOf, studDepthOf } from './designation';

const rules = stage('membrane', z.strictObject({ field: z.string().optional() }));

function noShield({ element: { shieldedBy = '' }, code }: RouteContext): Missing {
  const assemblies = code.project.elements.filter(isPanel).map(({ id }) => id);
  const guess = nearest(shieldedBy, assemblies);
  return {
    field: 'shieldedBy',
    question: `No wall, floor or roof has the id ${quoted(shieldedBy)}. Which is meant${guess ? `: ${guess}` : ''}?`,
  };
}

/** The floors and roofs that a member holds up, where the file shows it. A column or wall may bring any number. */
function levelsOn({ levelsCarried, carries, supports }: Element, carried: readonly Element[]) {
  const stacked = carried.some(({ kind }) => kind === 'column' || kind === 'wall');
  return levelsCarried ?? (!stacked && (carries || supports === 'roof') ? 1 : undefined);
}

/** Whether a member is thicker than the framing of the wall that is said to hold it. */
function protrudes(member: Element, wall: Element): boolean {
  const { width = leastSideOf(member.designation), depth = width } = actualDimensions(member);
  const across = member.kind === 'column' ? Math.min(width, depth) : width;
  return !withinLimit(across / (actualDimensions(wall).depth ?? studDepthOf(wall.designation) ?? Infinity));
}

function factsOf(context: RouteContext, { element: shield, required }: Shield) {
  const { element, minutes, code } = context;
  const carried = carriedElements(element, code);
  const beyond = storiesBeyond(element, shield);
  const faces = [shield.protection ?? [], ...(shield.kind === 'wall' ? [secondFace(shield)] : [])];
  return {
    kind: element.kind,
    primary: element.role !== 'secondary',
    levelsCarried: levelsOn(element, carried),
    carriesBearingWall: carried.some(({ kind, loadBearing }) => kind === 'wall' && loadBearing !== false),
    ratingMinutes: minutes,
    shield: shield.id,
    shieldKind: shield.kind,
    shieldProduct: shield.product,
    shieldBearing: shield.loadBearing !== false,
    shieldBare: !shield.testedProtection && faces.some((layers) => layers?.length === 0),
    shieldCoverGiven: (shield.protection ?? shield.testedProtection) !== undefined,
    membraneMinutes: weakestFace({ element: shield, required, code }).minutes,
    storiesBeyond: beyond.length > 0 ? storiesText(beyond) : '',
    protrudes: shield.kind === 'wall' && protrudes(element, shield),
  };
}

/** What the assembly itself shows, at the rating that the member needs. */
function shieldNotes({ element: { id }, status, title, missing }: Shield, { minutes, code }: RouteContext) {
  const rating = showRating(minutes);
  const said = (message: string): Note[] => [{ message, ...citedIn(code.edition, 'IBC 704.4') }];
  const by = title ? `, by the route: ${title}` : '';
  return {
    reasons: passes(status)
      ? said(`${id} is shown to reach ${rating}${by}.`)
      : said(
          `${id} ${status === 'undetermined' ? 'is not yet shown to pass' : 'does not pass'} at ${rating}.`,
        ),
    approvals:
      status === 'needs-approval' ? said(`Accept the rating of ${id}, on which the member relies.`) : [],
    conditions: said(`Build ${id} to a rating of at least ${rating}.`),
    missing: missing.map(({ field, question }) => ({
      field: /^(building|tests|spaces)\b/.test(field) ? field : `elements.${id}.${field}`,
      question: `For ${id}: ${question}`,
    })),
  };
}

export const membraneRoute: RouteModule = async (context, id) => {
  const { element, shield, code } = context;
  if (!shield) return { routes: [{ id, status: 'undetermined', missing: [noShield(context)] }] };
  const { fired, undecided } = await rules.decide(factsOf(context, shield), code.edition);
  const notes = (type: string) => fired.filter((rule) => rule.type === type).map(({ note }) => note);
  const own = shieldNotes(shield, context);
  // A membrane keeps the fire off a member; it does nothing for one that is too weak without any.
  const strength = isNoncombustible(element) ? [] : strengthChecks(element, code.edition).checks;
  const weak = strength.some(({ ratio }) => !withinLimit(ratio));
  const failures = [...notes('bar'), ...(weak ? [{ message: 'It fails at normal temperature.' }] : [])];
  if (failures.length > 0 || shield.status === 'not-satisfied')
    return {
      routes: [{ id, status: 'not-satisfied', reasons: failures.length > 0 ? failures : own.reasons }],
    };
  const asked = fired
    .filter(({ type }) => type === 'question')
    .map(({ params: { field = 'shieldedBy' }, note }) => ({ field, question: note.message }));
  // An assembly that names no product is asked for it, and nothing can be said of it until then.
  const open = shield.element.product ? undecided.filter(({ type }) => type !== 'condition') : [];
  const missing = missingOf([{ missing: asked }, own, ...open]);
  const approvals = [...notes('approval'), ...own.approvals];
  const status = worstStatus([
    shield.element.product ? shield.status : 'undetermined',
    asked.length + open.length > 0 ? 'undetermined' : approvals.length > 0 ? 'needs-approval' : 'satisfied',
  ]);
  const conditions = [...notes('condition'), ...own.conditions, ...shield.conditions];
  const unchecked = { message: 'It is taken to carry its load at normal temperature, which is not checked.' };
  const assumptions = strength.length > 0 ? [] : [unchecked];
  return { routes: [{ id, status, reasons: own.reasons, approvals, conditions, assumptions, missing }] };
};
