import type { Edition, Element, Project } from '@charline/project';
import type { Evaluation, Finding, Requirement, UnitSystem } from '@charline/result';

/** The code that governs a project. */
export interface Code {
  readonly project: Project;
  readonly edition: Edition;
  readonly units: UnitSystem;
}

export const codeOf = (project: Project, units: UnitSystem): Code => ({
  project,
  edition: project.building?.code ?? 'IBC-2024',
  units,
});

export interface Demands {
  readonly required: Requirement;
  readonly findings: readonly Finding[];
}

/** What the code asks of an element. Only a stated rating is known so far, so a building leaves it open. */
export async function requireOf(element: Element, code: Code): Promise<Demands> {
  const separating = ['floor', 'roof', 'wall'].includes(element.kind);
  return {
    required: {
      minutes: code.project.building ? null : (element.rating ?? null),
      leastMinutes: element.rating ?? 0,
      protectionMinutes: 0,
      heavyTimber: false,
      heavyTimberSuffices: false,
      criteria: separating ? ['structural', 'integrity', 'insulation'] : ['structural'],
      fireSides: element.kind === 'wall' ? ['inside', 'outside'] : [],
      reasons: [],
      assumptions: [],
      missing: [],
    },
    findings: [],
  };
}

export async function judgeBuilding(
  _code: Code,
): Promise<Pick<Evaluation, 'findings' | 'conditions' | 'inspections' | 'amendments'>> {
  return { findings: [], conditions: [], inspections: [], amendments: [] };
}
