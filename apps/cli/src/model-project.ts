// A project for an imported schedule, with what no model holds left as comments to complete.
import { counted } from '@charline/result';
import { printable } from './terminal/layout';
import { firstFew, type ModelReport } from './terminal/model';

const PANEL = ['grade: V1', 'layup: 5 x 1-3/8 in', 'joint: { type: spline, gap: 1/16 in, sealed: true }'];

/** The form of what each kind usually needs. The values are only examples. */
const PROMPTS: Readonly<Record<string, readonly string[]>> = {
  beam: ['grade: 24F-V4', 'bracing: continuous', 'loads: { superimposedDead: 550 plf, live: 650 plf }'],
  column: ['grade: Combination 2', 'loads: { dead: 80 kip, live: 55 kip }'],
  floor: [
    ...PANEL,
    'topping: { material: concrete, thickness: 2 in }',
    'loads: { dead: 55 psf, live: 65 psf }',
  ],
  roof: [...PANEL, 'topping: none', 'loads: { dead: 35 psf, roofLive: 20 psf, snow: 25 psf }'],
  wall: [...PANEL, 'otherFace: none', 'loads: { dead: 2 klf, live: 1 klf }'],
};

const LUMBER = ['species: Douglas Fir-Larch', 'grade: No.2'];

/** What a product needs in place of the grade, layup and joint of glulam and CLT. */
const MAKE_UPS: Readonly<Record<string, readonly string[]>> = {
  sawn: LUMBER,
  scl: ['designValues: { Fb: 2600 psi }'],
  glt: ['grade: Combination 2'],
  nlt: [...LUMBER, 'width: 1-1/2 in'],
  dlt: [...LUMBER, 'width: 1-1/2 in'],
  'light-frame': ['size: 2x10', 'spacing: 16 in', 'protection: 2 x 5/8 in Type X'],
};

function template({ name, kinds, products, members }: ModelReport['types'][number]): string[] {
  const [kind = '', otherKind] = kinds;
  const product = products[0] ? [] : [`product: ${kind === 'beam' || kind === 'column' ? 'glulam' : 'clt'}`];
  const makeUp = MAKE_UPS[products[0] ?? ''];
  const isMakeUp = (prompt: string) => /^(?:grade|layup|joint)/.test(prompt);
  const usual = PROMPTS[kind] ?? [];
  // Loads come in other units for each kind, so a type of several kinds leaves them to its rows.
  const prompts = [
    ...(makeUp ?? usual.filter(isMakeUp)),
    ...usual.filter((prompt) => !otherKind && !isMakeUp(prompt)),
  ];
  return [
    `  - id: ${JSON.stringify(name)} # ${counted(members.length, kinds.join(' or '))}: ${printable(firstFew(members, 3))}`,
    ...[...product, ...prompts].map((prompt) => `    # ${prompt}`),
  ];
}

const level = ({ story, name, height, area }: ModelReport['levels'][number]): string =>
  `  #   - { story: ${story}, storyHeight: ${Number(height.value.toFixed(2))} ${height.unit}, proposed: true, ` +
  `uses: { occupancy: B, area: ${area ? `${Math.ceil(area.value - 0.01)} ${area.unit}` : ''} } } # ${printable(name)}`;

export function modelProject({ types, levels }: ModelReport, schedule: string): string {
  const size =
    levels.length > 0
      ? [
          "  # Proposed from the model's stories and slabs. Give each its occupancy.",
          '  # levels:',
          ...levels.map(level),
        ]
      : ['  # occupancy: B', '  # stories: 4', '  # storyArea: 18000 sf'];
  return [
    '# A model has no loads, grades or layups. Take the # from each line that applies, and put your own value in it.',
    'charline: 1',
    `schedule: ${JSON.stringify(schedule)}`,
    '',
    'building:',
    '  # code: IBC-2024',
    '  # constructionType: IV-C',
    '  # sprinklers: NFPA-13',
    '  # height: 60 ft',
    ...size,
    '',
    '# One for each type in the model. What a row of the schedule gives wins over its template.',
    'templates:',
    ...types.flatMap(template),
    '',
  ].join('\n');
}
