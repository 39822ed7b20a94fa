import { evaluateProject } from '@charline/evaluation';
import { PASSING_FLOOR } from '@charline/evaluation/elements.fixture';
import { parseProject } from '@charline/project';
import { writeNarrative } from '.';

export const FLOOR = PASSING_FLOOR;

export const BEAM = {
  id: 'B1',
  kind: 'beam',
  product: 'glulam',
  grade: '24F-V4',
  width: '8-3/4 in',
  depth: '24 in',
  rating: '1 h',
  spans: ['20 ft'],
  bracing: 'continuous',
  exposed: ['bottom', 'left', 'right'],
  loads: { dead: '300 plf', live: '400 plf' },
};

export const OFFICE = {
  code: 'IBC-2021',
  constructionType: 'IV-C',
  occupancy: 'B',
  sprinklers: 'NFPA-13',
  stories: 6,
  height: '80 ft',
  storyArea: '22000 sf',
};

export async function narrate(input, { units, ...options } = {}) {
  const project = parseProject({ name: 'Test project', ...input });
  const evaluation = await evaluateProject(project, { explain: true, units });
  return writeNarrative(project, evaluation, { format: 'md', date: '2026-03-09', ...options });
}

/** The narrative's text, in Markdown unless another format is named. */
export const narrated = async (input, options?) =>
  Buffer.from((await narrate(input, options)).bytes).toString();
