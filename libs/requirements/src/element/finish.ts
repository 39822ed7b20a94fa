import { flameSpreadOf, flameSpreadTable } from '@charline/knowledge';
import type { Element } from '@charline/project';
import type { Finding, Missing } from '@charline/result';
import { type Decision, type Facts, missingOf, stage } from '@charline/rules';
import { z } from 'zod';
import { cellOf, type Code } from '../code/code';
import { woodShown } from './cover';
import { askOfBuilding } from '../code/facts';
import { finding, ofType, possible, unsettled } from '../code/findings';
import { adding, type CitedNote, worded } from '../code/notes';

const paramsSchema = z.strictObject({
  column: z.string().optional(),
  case: z.string().optional(),
  allowed: z.enum(['A', 'B', 'C']).optional(),
});

const finishes = stage('finish', paramsSchema);

const ID = 'interior-finish';

/** Strictest first. */
const CLASSES: readonly unknown[] = ['A', 'B', 'C', 'UL'];
const NO_LIMIT = CLASSES.indexOf('UL');

/** The best and the worst class that a surface may be, as places in `CLASSES`. */
interface Surface {
  readonly best: number;
  readonly worst: number;
  readonly evidence: string;
}

function classOfIndex(index: number): number {
  const place = Object.values(flameSpreadTable().classes).findIndex((most) => index <= most);
  return place < 0 ? NO_LIMIT : place;
}

function surfaceOf(element: Element): Surface | undefined {
  const { finishClass, species, product, grade, fireRetardantTreated } = element;
  if (finishClass) {
    const place = CLASSES.indexOf(finishClass);
    return { best: place, worst: place, evidence: `The surface is given as Class ${finishClass}.` };
  }
  const reported = flameSpreadOf(species, product === 'clt' ? grade : undefined);
  if (!reported || fireRetardantTreated || woodShown(element) === 'panel') return undefined;
  const range = [...new Set(reported.index)].join(' to ');
  return {
    best: classOfIndex(reported.index[0]),
    worst: classOfIndex(reported.index[1]),
    evidence: `${reported.name} has a flame spread index of ${range} (${flameSpreadTable().citation}).`,
  };
}

function classOf(
  { params, note }: Decision<z.infer<typeof paramsSchema>>,
  occupancies: readonly string[],
  code: Code,
): { place: number; note: CitedNote } {
  const cells = occupancies.flatMap(
    (group) => cellOf(code, '803.13', `${group} ${params.case}`, params.column ?? '') ?? [],
  );
  const place = Math.min(...cells.map(({ value }) => CLASSES.indexOf(value)));
  const shown = place === NO_LIMIT ? 'no finish class' : `a Class ${String(CLASSES[place])} finish`;
  return { place, note: worded(note, code, { class: shown }, cells) };
}

const ASK_CLASS: Missing = {
  field: 'finishClass',
  question: 'Which class does an ASTM E84 report give the surface, with any coating?',
};

/** The flame spread class that bare timber needs, and whether its species has it. IBC 803.3, Table 803.13. */
export async function judgeFinish(
  element: Element,
  facts: readonly Facts[],
  size: Finding,
  code: Code,
): Promise<Finding> {
  const outcome = await finishes.decide([...facts, { surface: woodShown(element) ?? 'other' }], code.edition);
  const [exempt] = ofType(outcome.fired, 'exempt');
  if (exempt) return finding(ID, 'satisfied', exempt.note);
  const occupancies = code.project.building?.occupancy;
  if (!occupancies) return unsettled(ID, 'IBC Table 803.13', askOfBuilding(code, 'occupancy'));

  const [strictest] = ofType(possible(outcome), 'class')
    .map((rule) => classOf(rule, occupancies, code))
    .sort((one, other) => one.place - other.place) as [ReturnType<typeof classOf>];
  const [relief] = ofType(outcome.fired, 'relief');
  const place = Math.max(strictest.place, CLASSES.indexOf(relief?.params.allowed));
  const required = adding(strictest.note, place > strictest.place && relief?.note.message);
  if (place === NO_LIMIT) return finding(ID, 'satisfied', required);

  const surface = surfaceOf(element);
  if (!surface && CLASSES[place] === 'A' && !element.fireRetardantTreated) {
    const note = adding(required, 'No untreated species with a reported index reaches it.');
    return finding(ID, 'undetermined', note, { missing: [ASK_CLASS] });
  }
  if (!surface) {
    const message = `Specify a surface of Class ${String(CLASSES[place])} or better by ASTM E84, from a report on the product or its coating.`;
    const note = adding(required, 'No flame spread index is held for its species, so this is a condition.');
    return finding(ID, 'satisfied', note, { conditions: [{ message, citation: 'IBC 803.1.2' }] });
  }
  const note = adding(required, surface.evidence);
  if (surface.worst <= place) return finding(ID, 'satisfied', note);
  const missing = missingOf([
    ...outcome.undecided.map((rule) => (rule.type === 'exempt' ? size : rule)),
    { missing: surface.best <= place ? [ASK_CLASS] : [] },
  ]);
  return finding(ID, missing.length > 0 ? 'undetermined' : 'not-satisfied', note, { missing });
}
