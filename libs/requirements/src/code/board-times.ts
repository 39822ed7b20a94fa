// The times of gypsum board, which some jurisdictions change. IBC Table 722.7.1(2).
import { protectionTable } from '@charline/knowledge';
import { type Project, withBoardTimes } from '@charline/project';
import { boardName, type Provision } from './provisions';

/** The project with the amended times on its elements' boards, if any is amended. */
export function withAmendedBoards(
  project: Project,
  overrides: ReadonlyMap<string, { local: Provision }>,
): Project {
  if (![...overrides.keys()].some((name) => name.startsWith('Table 722.7.1(2)'))) return project;
  const times = protectionTable().layers.map(({ inches, minutes }) => {
    const { value = minutes, amendedBy } = overrides.get(boardName(inches))?.local ?? {};
    return { inches, minutes: Number(value), amendedBy };
  });
  return { ...project, elements: project.elements.map((element) => withBoardTimes(element, times)) };
}
