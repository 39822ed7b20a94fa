import { departsFrom } from '@charline/project';
import { type Finding, type Missing, type Status, STATUSES, statusRank } from '@charline/result';
import { type Decision, missingOf, type Outcome } from '@charline/rules';
import { z } from 'zod';
import type { Code } from './code';
import { adding, type CitedNote, type Shown, worded } from './notes';

const TITLES = {
  material: 'Use of timber',
  'minimum-size': 'Heavy timber size',
  protection: 'Noncombustible protection',
  'exterior-protection': 'Protection of the outside face',
  topping: 'Floor topping',
  'concealed-space': 'Concealed space',
  'thermal-barrier': 'Thermal barrier',
  sealing: 'Sealing of joints',
  projection: 'Distance from the line',
  use: 'Permitted use',
  'load-bearing': 'Nonbearing wall',
  'supporting-construction': 'Supporting construction',
  penetrations: 'Penetrations',
  'interior-finish': 'Interior finish',
  story: 'Story',
  reading: 'Place in the building',
  geometry: 'Geometry from the model',
  unweighed: 'Facts not weighed',
  edition: 'Code edition',
  occupancy: 'Occupancy',
  height: 'Height',
  stories: 'Stories',
  area: 'Area',
  sprinklers: 'Sprinklers',
  podium: 'Podium',
  mezzanines: 'Mezzanines',
  'incidental-uses': 'Incidental uses',
  'mixed-occupancy': 'Mixed occupancy',
  exposure: 'Exposed timber',
  separation: 'Separation of exposed timber',
} as const;

export type FindingId = keyof typeof TITLES;

const FINDING_IDS = Object.keys(TITLES) as FindingId[];

/** What the events `finding`, `condition` and `assumption` may say, in any stage. */
export const findingParams = {
  finding: z.enum(FINDING_IDS).optional(),
  status: z.enum(STATUSES).optional(),
  ask: z.strictObject({ field: z.string(), question: z.string() }).optional(),
};
type FindingParams = z.infer<z.ZodObject<typeof findingParams>>;

export const finding = (
  id: FindingId,
  status: Status,
  note: CitedNote,
  more: Partial<Finding> = {},
): Finding => ({
  id,
  title: TITLES[id],
  status,
  ...note,
  figures: [],
  missing: [],
  conditions: [],
  assumptions: [],
  ...more,
});

/** A finding that waits for facts. */
export const unsettled = (id: FindingId, citation: string, missing: readonly Missing[]): Finding =>
  finding(
    id,
    'undetermined',
    { citation, message: `${TITLES[id]} cannot be judged until more is given.` },
    { missing },
  );

export const ofType = <Params>(decisions: readonly Decision<Params>[], type: string): Decision<Params>[] =>
  decisions.filter((decision) => decision.type === type);

/** The rules that hold, and those that might. */
export const possible = <Params>({ fired, undecided }: Outcome<Params>): Decision<Params>[] => [
  ...fired,
  ...undecided,
];

const rank = ({ status }: Finding): number => (status === 'not-applicable' ? -1 : statusRank(status));

/** Several verdicts on one matter as one: the worst, with every reason for it. */
export function worstOf(verdicts: readonly Finding[]): Finding | undefined {
  const worstRank = Math.max(...verdicts.map(rank));
  const [worst, ...alike] = verdicts.filter((verdict) => rank(verdict) === worstRank);
  if (!worst || alike.length === 0) return worst;
  const further = worst.status === 'not-satisfied' ? alike : [];
  const provisions = [...new Set([worst, ...alike].flatMap((verdict) => verdict.provisions ?? []))];
  return {
    ...worst,
    ...adding(worst, ...further.map(({ message }) => message)),
    citation: [...new Set([worst, ...further].map(({ citation }) => citation))].join('; '),
    missing: missingOf([worst, ...alike]),
    ...(provisions.length > 0 && { provisions }),
  };
}

/** The conditions or assumptions that belong to one finding, or to none. One that might hold is kept. */
export const notesOf = (
  outcome: Outcome<FindingParams>,
  type: string,
  id: FindingId | undefined,
  code: Code,
  shown?: Shown,
): CitedNote[] =>
  ofType(type === 'assumption' ? outcome.fired : possible(outcome), type)
    .filter(({ params }) => params.finding === id)
    .map(({ note }) => worded(note, code, shown));

/**
 * The findings that a stage's rules make, together with verdicts that were calculated. A rule that might fail
 * the matter leaves it undetermined; one that might pass it does so only if nothing else has spoken.
 */
export function findingsOf(
  outcome: Outcome<FindingParams>,
  code: Code,
  shown: Shown = {},
  calculated: readonly Finding[] = [],
): Finding[] {
  const [fired, undecided] = [ofType(outcome.fired, 'finding'), ofType(outcome.undecided, 'finding')];
  const raised = new Set([
    ...calculated.map(({ id }) => id),
    ...[...fired, ...undecided].map(({ params }) => params.finding),
  ]);
  return FINDING_IDS.filter((id) => raised.has(id)).flatMap((id) => {
    const verdicts = [
      ...calculated.filter((verdict) => verdict.id === id),
      ...fired
        .filter(({ params }) => params.finding === id)
        .map(({ params: { status = 'undetermined', ask }, note }) =>
          finding(id, status, worded(note, code, shown), { missing: ask ? [ask] : [] }),
        ),
    ];
    const doubts = undecided
      .filter(
        ({ params }) => params.finding === id && (verdicts.length === 0 || params.status !== 'satisfied'),
      )
      .map(({ note, missing }) => unsettled(id, note.citation, missing));
    const worst = worstOf([...verdicts, ...doubts]);
    if (!worst) return [];
    // A failure makes the open questions on its matter idle, unless a departure is to lift it.
    const lifted = worst.status === 'not-satisfied' && departsFrom(code.project, id);
    const open = [...verdicts, ...doubts].filter(({ status }) => status === 'undetermined');
    return {
      ...worst,
      ...(lifted && { missing: missingOf([worst, ...open]) }),
      conditions: [...worst.conditions, ...notesOf(outcome, 'condition', id, code, shown)],
      assumptions: [...worst.assumptions, ...notesOf(outcome, 'assumption', id, code, shown)],
    };
  });
}
