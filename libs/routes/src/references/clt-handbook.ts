import { cltValues, handbookGypsumTable, meetsThickness } from '@charline/knowledge';
import { depthOf, END_CONDITIONS, NOMINAL_CHAR_INCHES, NOMINAL_CHAR_MINUTES } from '@charline/mechanics';
import { integrityTime } from '@charline/mechanics/research';
import type { Element, Layer } from '@charline/project';
import { type Reference, withinLimit } from '@charline/result';
import { demandsOf, longestTime } from '../calculation';
import type { RouteContext } from '../route';
import { shownTerm, term, Worksheet } from '../worksheet';
import { handbookRatio, type Panel } from './handbook-section';
import { doubtAbout, notesOf, questionsOf, sourceOf, withheld } from './method';

const LONGEST_TIMBER_MINUTES = 120;

/** The Handbook's lightest wood, which sheds the least load. */
const LIGHT_PCF = 26.1;

function gypsumCredit(layers: readonly Layer[] = []) {
  const boards = layers.filter(({ material }) => material === 'type-x');
  const earned = handbookGypsumTable().credits.filter(
    (row) => boards.filter(({ thickness }) => meetsThickness(thickness, row.inches)).length >= row.layers,
  );
  return earned.toSorted((one, other) => other.minutes - one.minutes)[0];
}

/** The panel, or the questions that stand in its way. */
function panelOf(element: Element): Panel | string[] {
  const { kind, layup, height, spans = [], loads } = element;
  const row = cltValues(element);
  const { Fb, Fc, E } = { ...('major' in row ? row.major : {}), ...element.designValues };
  const { missing, moment, axial } = demandsOf(element);
  const length = kind === 'wall' ? height : (spans[0] ?? 0);
  if (missing.length > 0 || !layup || !Fb || !E || length === undefined || (kind === 'wall' && !Fc))
    return missing.length > 0
      ? questionsOf(missing)
      : ["The method needs the layup, the grade or its design values, and a wall's height."];
  const sheds = loads && (kind === 'wall' || (spans.length === 1 && !element.cantilevers));
  const le = term('l_e', length * END_CONDITIONS[element.endConditions ?? 'pinned-pinned'].Ke, 'in');
  const wall = {
    axial: shownTerm('P', axial?.value ?? 0, 'lb/ft'),
    Fc: term('F_c', Fc ?? 0, 'psi'),
    le,
    eccentricity: element.eccentricity ?? 0,
  };
  return {
    plies: layup.map(({ thickness, direction }) => ({ thickness, parallel: direction === 'major' })),
    Fb: term('F_b', Fb, 'psi'),
    E: term('E', E, 'psi'),
    moment: shownTerm('M', Math.abs(moment?.value ?? 0), 'lb-ft/ft'),
    density: shownTerm('rho', sheds ? (element.density ?? LIGHT_PCF) : 0, 'pcf'),
    L: term('L', length, 'in'),
    wall: kind === 'wall' ? wall : undefined,
  };
}

/** Only a half-lap has an equation, unless concrete closes the joint. Coverings add their thickness. */
function integrityOf(
  { joint, topping, sheathing = 0 }: Element,
  panel: Panel,
  gypsum: number,
  sheet: Worksheet,
): number | undefined {
  const concrete = topping?.material === 'concrete';
  if (!concrete && joint?.type !== 'half-lap') return undefined;
  const covering = sheathing + (concrete || topping?.material === 'none' ? 0 : (topping?.thickness ?? 0));
  const [Kj, h] = [term('K_j', concrete ? 1 : 0.35), term('h', depthOf(panel.plies) + covering, 'in')];
  const rate = [term('t_1', NOMINAL_CHAR_MINUTES, 'min'), term('a_1', NOMINAL_CHAR_INCHES, 'in')];
  sheet.under('Integrity', 'CLT Handbook Eq. 19');
  return sheet.work(
    'Time to burn through the joint',
    't_int',
    'min',
    integrityTime,
    Kj,
    h,
    ...rate,
    term('t_p', gypsum, 'min'),
  ).value;
}

export function cltHandbook({ element, required, minutes, code }: RouteContext): Reference | undefined {
  if (element.product !== 'clt' || !['floor', 'roof', 'wall'].includes(element.kind)) return undefined;
  if (element.spanDirection === 'minor' || (element.kind !== 'wall' && element.forces?.axial))
    return withheld(
      'clt-handbook',
      notesOf('The procedure is for the major direction, and for floors in bending alone.'),
    );
  const panel = panelOf(element);
  if (Array.isArray(panel)) return withheld('clt-handbook', notesOf(...panel));
  const outside = required.fireSides.includes('outside') ? element.exteriorProtection : undefined;
  const [credit] = [element.protection, outside ?? element.protection]
    .map(gypsumCredit)
    .map((row) => row ?? { minutes: 0, status: undefined })
    .sort((one, other) => one.minutes - other.minutes);
  const gypsum = credit?.minutes ?? 0;
  const holds = (time: number) => withinLimit(handbookRatio(panel, time));
  const timber = holds(0) ? longestTime(holds, LONGEST_TIMBER_MINUTES) : 0;
  const structuralMinutes = holds(0) ? gypsum + timber : 0;
  const sheet = new Worksheet(code.units);
  handbookRatio(
    panel,
    minutes > 0 ? Math.min(Math.max(0, minutes - gypsum), LONGEST_TIMBER_MINUTES) : timber,
    sheet,
  );
  const integrityMinutes = integrityOf(element, panel, gypsum, sheet);
  const notes = notesOf(
    'Cross plies have no stiffness, shear is not checked, and the burnt mass is deducted on a wall or a simple span.',
    timber >= LONGEST_TIMBER_MINUTES && 'The procedure stops at 2 h of charring.',
    integrityMinutes === undefined &&
      'The time is structural only: the Handbook has an integrity equation for half-laps alone.',
  );
  if (gypsum > 0)
    notes.push({
      message: `The Handbook gives the gypsum ${gypsum} min.`,
      citation: handbookGypsumTable().citation,
      unconfirmed: credit?.status === 'unconfirmed',
    });
  return {
    ...sourceOf('clt-handbook'),
    enduranceMinutes: Math.min(structuralMinutes, integrityMinutes ?? Infinity),
    structuralMinutes,
    integrityMinutes,
    notes: [...notes, ...(panel.wall ? doubtAbout('clt-handbook-deflection') : [])],
    steps: sheet.steps,
  };
}
