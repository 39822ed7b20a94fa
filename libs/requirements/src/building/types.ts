import { refusal } from '@charline/input';
import { ibcTable } from '@charline/knowledge';
import { CONSTRUCTION_TYPES, type ConstructionType, type Project } from '@charline/project';
import {
  capitalized,
  inUnits,
  type TypeComparison,
  type TypeOption,
  type UnitSystem,
  worstStatus,
} from '@charline/result';
import { amendmentNotes, buildingFindings, decideBuilding } from './judge';
import { cellOf, type Code, codeOf } from '../code/code';
import { notesOf } from '../code/findings';
import { judgeHeightAndArea } from './height-and-area';
import { restingOn } from '../code/notes';
import { showValue } from '../code/provisions';

function ratingsOfType(type: ConstructionType, code: Code): TypeOption['ratings'] {
  const { rows, citation } = ibcTable('601');
  return [...rows.keys()].flatMap((id) => {
    const cell = cellOf(code, '601', id, type);
    if (!cell) return [];
    const { message: label, ...cited } = restingOn({ message: id.replaceAll('-', ' '), citation }, [cell]);
    const { value } = cell;
    return {
      id,
      label: capitalized(label),
      minutes: typeof value === 'number' ? value * 60 : null,
      text: typeof value === 'number' ? showValue(cell, code.units) : value,
      ...cited,
    };
  });
}

async function tryType(constructionType: ConstructionType, given: Code): Promise<TypeOption> {
  const { project } = given;
  const code = { ...given, project: { ...project, building: { ...project.building, constructionType } } };
  const outcome = await decideBuilding(code);
  const { allowed, findings: limits } = await judgeHeightAndArea(code);
  const findings = await buildingFindings(outcome, limits, code);
  const summary = (type: string) => notesOf(outcome, type, undefined, code)[0] ?? { message: 'Not known.' };
  return {
    id: constructionType,
    status: worstStatus(findings.map(({ status }) => status)),
    allowed,
    findings,
    ratings: ratingsOfType(constructionType, code),
    timber: summary('timber'),
    exposure: summary('exposure'),
  };
}

/** Tries every construction type on a project's building: which fit, the ratings of each, how much timber may show. */
export async function compareTypes(
  project: Project,
  { units = 'us' }: { readonly units?: UnitSystem } = {},
): Promise<TypeComparison> {
  if (!project.building)
    throw refusal(
      'Comparing types needs a building: its occupancy, sprinklers, stories, height and storyArea.',
      {
        path: ['building'],
      },
    );
  const code = codeOf(project, units);
  const types: TypeOption[] = [];
  for (const type of CONSTRUCTION_TYPES) types.push(inUnits(await tryType(type, code), units));
  return {
    name: project.name,
    edition: code.edition,
    units,
    current: project.building.constructionType,
    types,
    amendments: amendmentNotes(code),
  };
}
