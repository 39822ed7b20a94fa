import { evaluateProject } from '@charline/evaluation';
import { parseProject } from '@charline/project';
import { writeNarrative } from '.';

/** WoodWorks' five-ply floor, which carries 1,739 of 1,789 lb-ft/ft at two hours. */
export const FLOOR = {
  id: 'F1',
  kind: 'floor',
  product: 'clt',
  grade: 'V1',
  layup: '5 x 1-3/8 in',
  rating: '2 h',
  spans: ['11 ft'],
  loads: { dead: '50 psf', live: '65 psf' },
  joint: { type: 'spline', gap: '1/16 in', sealed: true },
  topping: { material: 'concrete', thickness: '2 in' },
};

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
