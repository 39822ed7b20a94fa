import { explained, figure, HALF_LAP, type Publication } from './example';
import { FIRE_TESTS } from './fire-tests';

const PANEL = { product: 'clt', joint: HALF_LAP };

async function floor() {
  const { route, reference } = await explained({
    ...PANEL,
    kind: 'floor',
    grade: 'V2',
    layup: '5 x 1-3/8 in',
    density: '26.1 pcf',
    spans: '18 ft',
    loads: { superimposedDead: '0 psf', live: '50 psf' },
    rating: '90 min',
  });
  const { step, integrityMinutes } = reference('clt-handbook');
  return [
    figure('Effective char depth, in', 2.84, step('a_eff')),
    figure('Neutral axis, in', 1.994, step('y')),
    figure('Section modulus, in3/ft', 30.9, step('S_eff')),
    figure('Moment capacity, lb-ft/ft', 5458, step("M'")),
    figure('The same by the nds route', 5458, route('nds').check('bending').capacity),
    figure('Moment after mass loss, lb-ft/ft', 2381, step('M_f')),
    figure('Load ratio', 0.44, step('r_b')),
    figure('Integrity, min', 96, integrityMinutes, 1),
  ];
}

async function wall() {
  const { reference } = await explained({
    ...PANEL,
    kind: 'wall',
    grade: 'E1',
    layup: '3 x 1-3/8 in',
    density: '31.1 pcf',
    protection: '5/8 in Type X',
    height: '12 ft',
    loads: { superimposedDead: '0 plf', live: '8425 plf' },
    rating: '1 h',
  });
  const { step, integrityMinutes } = reference('clt-handbook');
  return [
    figure('Effective char depth, in', 1.02, step('a_eff')),
    figure('Neutral axis, in', 1.14, step('y')),
    figure('Axial load ratio', 0.52, step('r_c'), 0.01),
    figure('Integrity, min', 87, integrityMinutes, 1),
  ];
}

const table7 = (criterion: 'structural' | 'integrity', tolerance: number) => () =>
  Promise.all(
    FIRE_TESTS.map(async ({ name, element, published }) => {
      const ours = (await explained(element)).reference('clt-handbook')[`${criterion}Minutes`];
      return figure(`${name}, min`, published[criterion], ours, tolerance);
    }),
  );

export const cltHandbook: Publication = {
  title: '_CLT Handbook, U.S. Edition_, Chapter 8',
  notes: `By the \`clt-handbook\` reference method. Table 7 is entered as [the fire tests](#full-scale-clt-tests) are.
    Its integrity times are whole minutes, and the wall example rounds its char depth before using it.`,
  examples: [
    { title: 'Five-ply V2 floor, 90 min', figures: floor },
    { title: 'Three-ply E1 wall, 1 h', figures: wall },
    { title: 'Table 7, structural', figures: table7('structural', 3) },
    { title: 'Table 7, integrity', figures: table7('integrity', 1) },
  ],
};
