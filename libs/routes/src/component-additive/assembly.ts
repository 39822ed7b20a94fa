import { actualDimensions, componentTable, isGypsumBoard, meetsThickness } from '@charline/knowledge';
import { type Element, isExteriorWall, type Layer, type SHEATHING_MATERIALS } from '@charline/project';
import type { Missing, Note } from '@charline/result';
import type { Facts } from '@charline/rules';
import { framingOf, hasChannels } from '../framing';
import type { RouteContext } from '../route';
import { type Membrane, membranesOf, totalMinutes } from './membranes';

/** The face that the rating is taken from. */
export interface FireSide {
  readonly membranes: readonly Membrane[];
  /** Every layer that faces a fire. */
  readonly layers: readonly Layer[];
  readonly missing: readonly Missing[];
  readonly assumptions: readonly Note[];
  readonly conditions: readonly Note[];
}

const insideOnly = ({ element, required }: RouteContext): boolean =>
  isExteriorWall(element) && !required.fireSides.includes('outside');

const farFaces = ({ exteriorProtection, otherFace }: Element): (readonly Layer[])[] =>
  [exteriorProtection, otherFace].filter((face) => face !== undefined);

/** What must be known before an exterior wall can be rated from outside. */
function outsideQuestions(element: Element, outsideIsWeaker: boolean): Missing[] {
  const undescribed = farFaces(element).length === 0;
  const distance = 'What is the fire separation distance? Past 10 ft the wall is rated from inside only.';
  const layers = 'Which layers are on the outside face, for a fire outside?';
  return [
    ...(element.fireSeparationDistance === undefined && (undescribed || outsideIsWeaker)
      ? [{ field: 'fireSeparationDistance', question: distance }]
      : []),
    ...(undescribed ? [{ field: 'exteriorProtection', question: layers }] : []),
  ];
}

/** A wall that is rated from both sides is as good as its weaker face. */
export function fireSideOf(context: RouteContext): FireSide {
  const { element } = context;
  const { protection = [] } = element;
  const exterior = isExteriorWall(element);
  const twoSided = element.kind === 'wall' && !insideOnly(context);
  const others = twoSided ? farFaces(element) : [];
  const near = membranesOf(protection);
  const weakest = others
    .map(membranesOf)
    .reduce((one, other) => (totalMinutes(other) < totalMinutes(one) ? other : one), near);
  const missing = twoSided && exterior ? outsideQuestions(element, weakest !== near) : [];
  const ifRepeated = (message: string): Note[] =>
    twoSided && !exterior && others.length === 0 ? [{ message, citation: 'IBC 722.6.1.2' }] : [];
  return {
    membranes: missing.length > 0 ? near : weakest,
    layers: [protection, ...others].flat(),
    missing,
    assumptions: [
      ...(element.protection
        ? []
        : [{ message: 'No protection is given, so the framing is taken as bare.', routine: true }]),
      ...ifRepeated('Both faces of the wall have the same protection.'),
    ],
    conditions: ifRepeated('Put the protection on both faces of the wall.'),
  };
}

interface Board {
  readonly material: (typeof SHEATHING_MATERIALS)[number] | Layer['material'];
  readonly thickness: number;
}

const isLayer = (board: Board): board is Layer =>
  board.material !== 'lumber' && board.material !== 'fiberboard';

/** What closes the side away from the fire. Until the sheathing is given, only a listed board settles it. */
function backingFacts(element: Element): Facts {
  const { backing, unfinishedWallPanelInches } = componentTable();
  const { leastInches, finishes } =
    backing[element.kind === 'wall' || element.kind === 'roof' ? element.kind : 'floor'];
  const least: Partial<Record<Board['material'], number>> = leastInches;
  const { sheathing, sheathingMaterial = 'wood-structural-panel', finish } = element;
  const boards: Board[] = [
    ...(sheathing === undefined ? [] : [{ material: sheathingMaterial, thickness: sheathing }]),
    ...(farFaces(element)[0] ?? []),
  ];
  const anyBoard = (test: (board: Board) => boolean) =>
    boards.some(test) || (sheathing === undefined ? undefined : false);
  return {
    sheathingListed: anyBoard((board) =>
      meetsThickness(
        board.thickness,
        least[isLayer(board) && isGypsumBoard(board) ? 'gypsum' : board.material] ?? Infinity,
      ),
    ),
    panelNeedsNoFinish: anyBoard(
      ({ material, thickness }) =>
        material === 'wood-structural-panel' && meetsThickness(thickness, unfinishedWallPanelInches),
    ),
    upperMembraneMinutes: boards.length > 0 ? totalMinutes(membranesOf(boards.filter(isLayer))) : undefined,
    finishListed: finish && finishes.includes(finish),
  };
}

function insulationFacts({ insulation }: Element): Facts {
  const least = insulation?.material && componentTable().insulation.leastPcf[insulation.material];
  return {
    insulated: insulation !== undefined,
    insulationListed: insulation && !insulation.material ? undefined : least !== undefined,
    leastInsulationPcf: least,
    // The table's metric densities are rounded: 32 kg/m3 is its 2 pcf.
    insulationPcf: insulation?.density && Number(insulation.density.toFixed(2)),
  };
}

/** What `rules/component-additive` needs to know of an assembly. */
export function assemblyFacts(context: RouteContext, { membranes, layers }: FireSide): Facts {
  const { element } = context;
  const { width, depth } = actualDimensions(element);
  return {
    kind: element.kind,
    treated: element.fireRetardantTreated ?? false,
    insideOnly: insideOnly(context),
    membraneMinutes: totalMinutes(membranes),
    hasGypsum: layers.some(isGypsumBoard),
    hasWoodPanel: layers.some(({ material }) => material === 'wood-structural-panel'),
    testedProtection: element.testedProtection !== undefined,
    framing: framingOf(element) ?? 'sawn',
    onChannels: hasChannels(element),
    spacingInches: element.spacing,
    framingThicknessInches: width && depth && Math.min(width, depth),
    framingDepthInches: width && depth && Math.max(width, depth),
    ...backingFacts(element),
    ...insulationFacts(element),
  };
}
