import { layerMinutes, protectionMinutes } from '@charline/knowledge';
import { charDepth, formula } from '@charline/mechanics';
import { measure, show } from '@charline/result';
import type { RouteContext, RouteDraft } from '../route';
import { cite } from './clauses';
import { LONGEST_TIMBER_MINUTES, NOMINAL_DEPTH, NOMINAL_TIME } from './fire';
import { connectionClause, noteOf, notesOf, protectionRemarks } from './notes';
import { stepsOf } from './steps';
import { constant, lineage, number } from './term';
import { CHECKS, checkOf, compare, fails } from './trial';

/** The last layer's share of its time, before the temperature behind it passes the limit. */
const LAST_WOOD_SHARE = 0.85;
const LAST_GYPSUM_SHARE = 0.5;

const LONGEST = constant('t_max', 'min', LONGEST_TIMBER_MINUTES);
const sealedCoverTime = formula(
  `min(${LAST_WOOD_SHARE} * t0 * (c / a0)^1.23, tmax)`,
  't0',
  'c',
  'a0',
  'tmax',
);
/** Char runs twice as far along an open joint. */
const openCoverTime = formula('min(t0 * (c / (2 * a0))^1.23, tmax)', 't0', 'c', 'a0', 'tmax');
const totalTime = formula('tp - k * tl + tw', 'tp', 'k', 'tl', 'tw');

const APPROVAL = {
  message:
    "Accept this analysis of the connection's temperature rise. It follows the AWC Fire Design Specification, but its equations were not checked against the printed text.",
  unconfirmed: true,
};

/** Wood cover and gypsum that keep a connection within the temperature limits of IBC 2304.10.1, in any type. */
export function connectionRoute(context: RouteContext, id: string): RouteDraft {
  const { element, minutes, code, detail } = context;
  const source = connectionClause(code);
  const cited = <Part>(part: Part) => ({ ...part, citation: cite(source.clause, code.edition) });
  const { cover: topic } = CHECKS;
  const { thickness, sealed } = element.cover ?? {};
  const protection = protectionMinutes(element);
  const last = element.protection?.findLast((layer) => layerMinutes(layer) > 0);
  const [tp, c] = [
    topic.given('t_p', 'min', 'Protection time', protection),
    topic.given('c', 'in', 'Wood cover', thickness ?? 0),
  ];
  const wood = topic.work(
    't_w',
    'min',
    'Time of the wood cover',
    sealed ? sealedCoverTime : openCoverTime,
    NOMINAL_TIME,
    c,
    NOMINAL_DEPTH,
    LONGEST,
  );
  // Board counts in full only where wood lies behind it to take the heat that passes.
  const lastTime = last ? layerMinutes(last) : protection;
  const bare = wood.value < LAST_GYPSUM_SHARE * lastTime;
  const provided = bare
    ? topic.work(
        't_c',
        'min',
        'Time within the temperature limit',
        totalTime,
        tp,
        number(LAST_GYPSUM_SHARE),
        topic.given('t_l', 'min', 'Time of the last layer', lastTime),
        wood,
      )
    : topic.sum('t_c', 'min', 'Time within the temperature limit', tp, wood);
  const trial = compare('cover', topic.given('t_r', 'min', 'Required rating', minutes), provided);
  const short = fails(trial);
  // Where nothing at all is said of its protection, the connection has yet to be designed.
  const described =
    thickness !== undefined || (!element.cover && !!(element.protection ?? element.testedProtection));
  const unknown = short && !described;
  const status = unknown ? 'undetermined' : short ? 'not-satisfied' : 'needs-approval';
  const checks = unknown ? [] : [cited(checkOf(trial, code.edition))];
  if (detail === 'verdict') return { id, status, checks };

  const needed = Math.max(
    minutes -
      protection +
      (minutes - protection < LAST_GYPSUM_SHARE * lastTime ? LAST_GYPSUM_SHARE * lastTime : 0),
    0,
  );
  const shown = (inches: number) => show(measure(Math.ceil(inches * 100) / 100, 'in'), code.units);
  const advice =
    needed > LONGEST_TIMBER_MINUTES
      ? 'Wood cover counts for 2 h at most, so the connection needs more Type X board or a test.'
      : `It needs ${shown(charDepth(needed / LAST_WOOD_SHARE))} of wood with sealed joints or ${shown(2 * charDepth(needed))} with open ones, more Type X board, or a test.`;
  const remarks = [
    protectionRemarks(context),
    {
      conditions: [
        {
          message: 'Cover every connector and fastener, and the wood that they rely on.',
          ...source,
        },
        { message: 'Design the connection for its loads: this analysis checks only its temperature.' },
      ],
      assumptions: [
        described && thickness === undefined && { message: 'No wood covers the connection.', routine: true },
        !!thickness &&
          sealed === undefined && { message: 'The joints in the wood cover are not sealed.', routine: true },
      ],
    },
  ];
  return {
    id,
    status,
    checks,
    protectionMinutes: protection,
    enduranceMinutes: unknown ? undefined : provided.value,
    reasons:
      short && !unknown ? [noteOf({ message: `The cover check fails. ${advice}`, ...source }, code)] : [],
    missing: unknown
      ? [{ field: 'cover.thickness', question: `How much wood covers the connection? ${advice}` }]
      : [],
    approvals: [noteOf({ ...APPROVAL, ...source }, code)],
    conditions: notesOf(remarks, 'conditions', code),
    assumptions: notesOf(remarks, 'assumptions', code),
    warnings: notesOf(remarks, 'warnings', code),
    steps: detail === 'explain' && !unknown ? stepsOf(lineage([trial.ratio]), code).map(cited) : undefined,
  };
}
