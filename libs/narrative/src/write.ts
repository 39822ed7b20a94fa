import type { Project } from '@charline/project';
import { type Evaluation, passes } from '@charline/result';
import type { Narrative, NarrativeOptions } from './options';

/**
 * Writes the compliance narrative of a project. `evaluation` is the project's, made with `explain: true`;
 * the narrative is in its units.
 */
export async function writeNarrative(
  project: Project,
  evaluation: Evaluation,
  options: NarrativeOptions,
): Promise<Narrative> {
  const lines = evaluation.elements.map(({ id, status }) => `- ${id}: ${status}`);
  return {
    bytes: Buffer.from(`# ${project.name ?? 'Project'}\n\n${lines.join('\n')}\n`),
    mediaType: 'text/markdown; charset=utf-8',
    fileName: 'narrative.md',
    draft: !passes(evaluation.status),
    warnings: [`Only a list of statuses in Markdown is written, in place of ${options.format}.`],
  };
}
