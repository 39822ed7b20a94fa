import { studyChar } from '@charline/evaluation';
import { cltPanels } from '@charline/knowledge';
import { explained, figure, HALF_LAP, type Publication, THREE_SIDES } from './example';

const HOURS = ['1 h', '1-1/2 h', '2 h'];

const SOLID = { charDepth: [1.5, 2.1, 2.6], effectiveCharDepth: [1.8, 2.5, 3.2] };

function solidChar() {
  const points = studyChar({ times: HOURS }).charModels.find(({ id }) => id === 'nds')?.points;
  return (['charDepth', 'effectiveCharDepth'] as const).flatMap((name) =>
    SOLID[name].map((published, index) =>
      figure(
        `${name === 'charDepth' ? 'a_char' : 'a_eff'} at ${HOURS[index]}, in`,
        published,
        points?.[index]?.[name]?.value,
      ),
    ),
  );
}

const CLT = {
  '5/8': [2.2, 3.4, 4.4],
  '3/4': [2.2, 3.2, 4.3],
  '7/8': [2.1, 3.1, 4.1],
  '1': [2.0, 3.0, 4.0],
  '1-1/4': [2.0, 2.9, 3.9],
  '1-3/8': [1.9, 2.8, 3.8],
  '1-1/2': [1.8, 2.8, 3.6],
  '1-3/4': [1.8, 2.8, 3.6],
  '2': [1.8, 2.6, 3.6],
};

const FLOOR = {
  kind: 'floor',
  product: 'clt',
  spans: '10 ft',
  loads: { dead: '50 psf', live: '50 psf' },
  joint: HALF_LAP,
};

const cltChar = () =>
  Promise.all(
    Object.entries(CLT).flatMap(([ply, depths]) =>
      depths.map(async (published, index) => {
        const rating = HOURS[index];
        const nds = (await explained({ ...FLOOR, grade: 'V1', layup: `9 x ${ply} in`, rating })).route('nds');
        return figure(`${ply} in plies at ${rating}, in`, published, nds.effectiveCharDepth?.value, 0.06);
      }),
    ),
  );

async function panelValues() {
  const rows = cltPanels().rows.filter(({ status }) => status === 'confirmed');
  const figures = rows.map(async ({ grade, plies, FbS, Vs }) => {
    const nds = (await explained({ ...FLOOR, grade, layup: `${plies} x 1-3/8 in`, rating: '1 h' })).route(
      'nds',
    );
    return [
      figure(`${grade} ${plies}-ply moment, lb-ft/ft`, FbS, nds.check('bending').normalCapacity),
      figure(`${grade} ${plies}-ply shear, lb/ft`, Vs, nds.check('shear').normalCapacity),
    ];
  });
  return (await Promise.all(figures)).flat();
}

async function glulamBeam() {
  const { route } = await explained({
    kind: 'beam',
    product: 'glulam',
    grade: '24F-V4',
    width: '6-3/4 in',
    depth: '13-1/2 in',
    spans: '18 ft',
    bracing: 'continuous',
    exposed: THREE_SIDES,
    loads: { dead: '150 plf', live: '600 plf' },
    rating: '1 h',
  });
  const [bending, shear] = [route('nds').check('bending'), route('nds').check('shear')];
  return [
    figure('Normal moment capacity, lb-ft', 40032, bending.normalCapacity),
    figure('Moment capacity at 1 h, lb-ft', 40145, bending.capacity),
    figure('Normal Fv A, lb', 24140, 1.5 * shear.normalCapacity),
    figure('Fv A at 1 h, lb', 26890, 1.5 * shear.capacity),
  ];
}

function eurocodeChar() {
  const { charModels } = studyChar({ times: '30 min' }, { units: 'si' });
  const [point] = charModels.find(({ id }) => id === 'eurocode-one-dimensional')?.points ?? [];
  return [figure('Effective char depth at 30 min, mm', 26.5, point?.effectiveCharDepth?.value, 0.05)];
}

export const standards: Publication = {
  title: 'Tables and examples of the standards',
  notes: `The NDS tables are as Koch and Hunter and WoodWorks reprint them; three cells are printed just over 0.05 in above their equation.
    The others are from public transcriptions. TR10 rounds CV to 0.98.`,
  examples: [
    { title: 'NDS Table 16.2.1A', figures: solidChar },
    { title: 'NDS Table 16.2.1B', figures: cltChar, summarized: true },
    { title: 'PRG 320 Table A2, major direction', figures: panelValues, summarized: true },
    { title: 'AWC TR10 Example 1: glulam beam', figures: glulamBeam },
    { title: 'Dlubal FAQ 004349: Eurocode 5', figures: eurocodeChar },
  ],
};
