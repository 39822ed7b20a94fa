import { actualDimensions, meetsThickness } from '@charline/knowledge';
import { departsFrom, type Element } from '@charline/project';
import { type Finding, measure, type Missing, showSize, withinLimit } from '@charline/result';
import { type Decision, missingOf, type Outcome, stage } from '@charline/rules';
import { z } from 'zod';
import { cellOf, type Code, limitOf } from '../code/code';
import { concealedFacts } from './cover';
import { supportsOf } from '../code/facts';
import { finding, findingParams, findingsOf, ofType, possible, unsettled } from '../code/findings';
import { adding, worded } from '../code/notes';
import type { Provision } from '../code/provisions';

const paramsSchema = z.strictObject({
  ...findingParams,
  row: z.string().optional(),
  /** Width and depth may be swapped. */
  eitherWay: z.boolean().optional(),
  limit: z.string().optional(),
});
type Params = z.infer<typeof paramsSchema>;

const sizes = stage('heavy-timber', paramsSchema);

/** What counts toward the size of an element, in inches. */
interface Section {
  readonly product?: string;
  readonly width?: number;
  readonly depth?: number;
  /** Wood on top of a floor. */
  readonly overlay?: number;
}

const ID = 'minimum-size';

const verdict = (ratio: number) => (withinLimit(ratio) ? 'satisfied' : 'not-satisfied');

const leastFigure = (id: string, label: string, inches: number) => ({
  id,
  label,
  quantity: measure(inches, 'in'),
});

const askFor = (field: string): Missing[] => [{ field, question: `What is its ${field}?` }];

function memberSize(
  { params, note }: Decision<Params>,
  narrower: Decision<Params> | undefined,
  { product = '', width, depth }: Section,
  code: Code,
): Finding {
  const tabulated = (side: string) =>
    cellOf(code, '2304.11', `${params.row} ${side}`, product) as Provision<number>;
  const relaxed = narrower && !withinLimit(tabulated('width').value / (width ?? 0));
  const least = [
    relaxed ? limitOf(code, narrower.params.limit ?? '') : tabulated('width'),
    tabulated('depth'),
  ];
  const [leastWidth, leastDepth] = least.map(({ value }) => value) as [number, number];
  const [wide, deep] = [width ?? Infinity, depth ?? Infinity];
  const [across, along] = params.eitherWay && wide > deep ? [deep, wide] : [wide, deep];
  const ratio = Math.max(leastWidth / across, leastDepth / along);
  const lacking = Object.entries({ width, depth }).flatMap(([side, inches]) => (inches ? [] : askFor(side)));
  // One side that is too small settles it, whatever the other may be.
  if (lacking.length > 0 && withinLimit(ratio)) return unsettled(ID, note.citation, lacking);
  const pair = (...sides: number[]) => sides.map((side) => showSize(side, code.units)).join(' x ');
  const required = worded(note, code, { least: pair(leastWidth, leastDepth) }, least);
  const measured = `${lacking.length > 0 ? 'One side' : 'It'} measures ${pair(...[wide, deep].filter(Number.isFinite))}.`;
  return finding(ID, verdict(ratio), adding(required, measured), {
    ratio,
    missing: departsFrom(code.project, ID) ? lacking : [],
    figures: [
      leastFigure('leastWidth', 'Least width', leastWidth),
      leastFigure('leastDepth', 'Least depth', leastDepth),
    ],
    conditions: relaxed ? [worded(narrower.note, code)] : [],
  });
}

function panelSize({ params, note }: Decision<Params>, { product, depth }: Section, code: Code): Finding {
  if (depth === undefined) return unsettled(ID, note.citation, askFor(product === 'clt' ? 'layup' : 'depth'));
  const least = limitOf(code, params.limit ?? '');
  const ratio = least.value / depth;
  const required = worded(note, code, { least: showSize(least.value, code.units) }, [least]);
  return finding(ID, verdict(ratio), adding(required, `It is ${showSize(depth, code.units)}.`), {
    ratio,
    figures: [leastFigure('leastThickness', 'Least thickness', least.value)],
  });
}

function overlayShortfall({ params, note }: Decision<Params>, { overlay }: Section, code: Code): Finding[] {
  const question = 'How thick is the wood structural panel or wood flooring on top?';
  if (overlay === undefined)
    return [finding(ID, 'undetermined', worded(note, code), { missing: [{ field: 'sheathing', question }] })];
  const enough = meetsThickness(overlay, limitOf(code, params.limit ?? '').value);
  return enough ? [] : [finding(ID, 'not-satisfied', worded(note, code))];
}

/** Where a missing fact selects among several least thicknesses, a panel that meets them all needs no answer. */
function panelVerdicts(outcome: Outcome<Params>, section: Section, code: Code): Finding[] {
  const candidates = ofType(possible(outcome), 'panel');
  const verdicts = candidates.map((panel) => panelSize(panel, section, code));
  if (new Set(verdicts.map(({ status }) => status)).size <= 1) return verdicts.slice(-1);
  return [unsettled(ID, 'IBC 2304.11', missingOf(candidates))];
}

function judged(outcome: Outcome<Params>, section: Section, code: Code): Finding {
  const fired = (type: string) => ofType(outcome.fired, type);
  const calculated = section.product
    ? [
        ...fired('member').map((member) => memberSize(member, fired('narrower')[0], section, code)),
        ...panelVerdicts(outcome, section, code),
        ...fired('overlay').flatMap((overlay) => overlayShortfall(overlay, section, code)),
      ]
    : [];
  return findingsOf(outcome, code, {}, calculated)[0] as Finding;
}

function overlayOf({ sheathing, topping }: Element): number | undefined {
  const flooring = topping?.material === 'wood' ? topping.thickness : undefined;
  return flooring === undefined ? sheathing : Math.max(flooring, sheathing ?? 0);
}

/** Whether an element, as it stands in the load path, has the sizes of IBC 2304.11. */
export async function sizeFinding(element: Element, code: Code): Promise<Finding> {
  const { kind, product } = element;
  const overlay = overlayOf(element);
  const facts = {
    kind,
    product,
    supports: supportsOf(element),
    jointType: element.joint?.type,
    builtUp: element.builtUp ?? false,
    bareTop: element.topping?.material === 'none',
    overlayGiven: overlay !== undefined || element.topping?.material === 'wood',
    sprinklers: code.project.building?.sprinklers,
    constructionType: code.project.building?.constructionType ?? 'none',
    ...concealedFacts(element),
  };
  const { width, depth } = actualDimensions(element);
  return judged(await sizes.decide(facts, code.edition), { product, width, depth, overlay }, code);
}

/** The finding as a fact for other rules. A size that needs approval is taken as met. */
export const hasSize = ({ status }: Finding): boolean | undefined =>
  status === 'undetermined' ? undefined : status !== 'not-satisfied';
