import {
  demandsOf,
  LONGEST_TIMBER_MINUTES,
  longestTime,
  NOMINAL_DEPTH,
  NOMINAL_TIME,
} from '@charline/calculation';
import {
  constant,
  fromUnit,
  lineage,
  present,
  stepsOf,
  type Term,
  Topic,
} from '@charline/calculation/worksheet';
import { doubtAbout, cltValues, handbookGypsumTable, isTypeX, meetsThickness } from '@charline/knowledge';
import { depthOf, END_CONDITIONS } from '@charline/mechanics';
import { facesOf, type RouteContext } from '@charline/routes';
import { integrityTime } from '../equations';
import type { Element, Layer } from '@charline/project';
import { type Note, type Reference, withinLimit } from '@charline/result';
import { handbookCheck, type Panel } from './handbook-section';
import { notesOf, questionsOf, sourceOf, withheld } from './method';

const INTEGRITY = new Topic('Joint', 'CLT Handbook Eq. 19');

/** The Handbook's lightest wood, which sheds the least load. */
const LIGHT_PCF = 26.1;

interface Credit {
  readonly minutes: number;
  readonly status?: string;
}

function creditOf(layers: readonly Layer[] = []): Credit {
  const boards = (inches: number) =>
    layers.filter((layer) => isTypeX(layer) && meetsThickness(layer.thickness, inches));
  return handbookGypsumTable()
    .credits.filter((row) => boards(row.inches).length >= row.layers)
    .reduce<Credit>((most, row) => (row.minutes > most.minutes ? row : most), { minutes: 0 });
}

/** The gypsum's time on the weaker face that meets a fire. */
const gypsumCredit = (context: RouteContext): Credit =>
  facesOf(context)
    .map(({ layers }) => creditOf(layers))
    .reduce((one, other) => (other.minutes < one.minutes ? other : one));

/** The panel, or the questions that stand in its way. */
function panelOf(element: Element): Panel | string[] {
  const { kind, layup, height, spans = [], loads, eccentricity } = element;
  const { missing, moment, axial } = demandsOf(element);
  const questions = questionsOf(missing);
  if (questions.length > 0) return questions;
  const row = cltValues(element);
  const [own, listed] = [element.designValues, 'major' in row ? row.major : undefined];
  const [Fb, Fc, E] = (['Fb', 'Fc', 'E'] as const).map((name) => own?.[name] ?? listed?.[name]);
  const upright = kind === 'wall';
  const length = upright ? height : (spans[0] ?? 0);
  if (!layup || !Fb || !E || length === undefined || (upright && !Fc))
    return ["The method needs the layup, the grade or its design values, and a wall's height."];
  const sheds = loads && (upright || (spans.length === 1 && !element.cantilevers));
  const wall = {
    axial: constant('P', 'lb/ft', fromUnit(axial?.value ?? 0, 'lb/ft')),
    Fc: constant('F_c', 'psi', Fc ?? 0),
    le: constant('l_e', 'ft', length * END_CONDITIONS[element.endConditions ?? 'pinned-pinned'].Ke),
    eccentricity: eccentricity ? constant('e_0', 'in', eccentricity) : undefined,
  };
  return {
    plies: layup.map(({ thickness, direction }) => ({ thickness, parallel: direction === 'major' })),
    Fb: constant('F_b', 'psi', Fb),
    E: constant('E', 'psi', E),
    moment: constant('M', 'lb-ft/ft', Math.abs(moment?.value ?? 0)),
    density: constant('rho', 'pcf', sheds ? fromUnit(element.density ?? LIGHT_PCF, 'pcf') : 0),
    L: constant('L', 'ft', length),
    wall: upright ? wall : undefined,
  };
}

/** Only a half-lap has an equation, unless concrete closes the joint. Coverings add their thickness. */
function integrityOf(
  { joint, topping, sheathing = 0 }: Element,
  panel: Panel,
  gypsum: number,
): Term | undefined {
  const concrete = topping?.material === 'concrete';
  if (!concrete && joint?.type !== 'half-lap') return undefined;
  const covering = sheathing + (concrete || topping?.material === 'none' ? 0 : (topping?.thickness ?? 0));
  const Kj = constant('K_j', '', concrete ? 1 : 0.35);
  const [h, tp] = [constant('h', 'in', depthOf(panel.plies) + covering), constant('t_p', 'min', gypsum)];
  return INTEGRITY.work(
    't_int',
    'min',
    'Time to burn through the joint',
    integrityTime,
    Kj,
    h,
    NOMINAL_TIME,
    NOMINAL_DEPTH,
    tp,
  );
}

function doubtAboutGrade(element: Element): Note[] {
  const row = cltValues(element);
  return 'major' in row && row.status === 'unconfirmed'
    ? [{ message: "The grade's design values are recalled.", citation: row.citation, unconfirmed: true }]
    : [];
}

/** The 2013 procedure. Its steps are at the required rating, or with none at the time of failure. */
export function cltHandbook(context: RouteContext): Reference | undefined {
  const { element, minutes, code } = context;
  if (element.product !== 'clt' || !['floor', 'roof', 'wall'].includes(element.kind)) return undefined;
  if (element.spanDirection === 'minor' || (element.kind !== 'wall' && element.forces?.axial))
    return withheld(
      'clt-handbook',
      notesOf('The procedure is for the major direction, and for floors in bending alone.'),
    );
  const panel = panelOf(element);
  if (Array.isArray(panel)) return withheld('clt-handbook', notesOf(...panel));
  const { minutes: gypsum, status } = gypsumCredit(context);
  const ratioAt = (time: number) => handbookCheck(panel, time).ratio;
  const timber = longestTime(ratioAt, LONGEST_TIMBER_MINUTES);
  const structuralMinutes = withinLimit(ratioAt(0)) ? gypsum + timber : 0;
  const { terms } = handbookCheck(
    panel,
    minutes > 0 ? Math.min(Math.max(0, minutes - gypsum), LONGEST_TIMBER_MINUTES) : timber,
  );
  const integrity = integrityOf(element, panel, gypsum);
  const credited = {
    message: `The Handbook gives the gypsum ${gypsum} min.`,
    citation: handbookGypsumTable().citation,
    unconfirmed: status === 'unconfirmed',
  };
  return {
    ...sourceOf('clt-handbook'),
    enduranceMinutes: Math.min(structuralMinutes, integrity?.value ?? Infinity),
    structuralMinutes,
    integrityMinutes: integrity?.value,
    notes: [
      ...notesOf(
        'Cross plies have no stiffness, shear is not checked, and the burnt mass is deducted on a wall or a simple span.',
        timber >= LONGEST_TIMBER_MINUTES && 'The procedure stops at 2 h of charring.',
        !integrity &&
          'The time is structural only: the Handbook has an integrity equation for half-laps alone.',
        element.testedProtection && 'The tested protection earns no time.',
      ),
      ...doubtAboutGrade(element),
      ...(gypsum > 0 ? [credited] : []),
      ...(panel.wall ? doubtAbout('clt-handbook-deflection') : []),
    ],
    steps: stepsOf(lineage(present([...terms, integrity])), code),
  };
}
