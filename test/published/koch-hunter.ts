import { explained, figure, HALF_LAP, type Publication } from './example';

async function wall() {
  const { route } = await explained({
    kind: 'wall',
    product: 'clt',
    grade: 'E1',
    layup: '7 x 1-3/8 in',
    plies: 'whole',
    height: '10 ft',
    loads: { dead: '6150 plf', live: '14000 plf' },
    joint: HALF_LAP,
    rating: '2 h',
  });
  const nds = route('nds');
  return [
    figure('Normal axial capacity, lb/ft', 109400, nds.check('compression').normalCapacity),
    figure('Effective char depth, in', 3.8, nds.effectiveCharDepth?.value),
    figure('Axial capacity in fire, lb/ft', 64200, nds.check('compression').capacity),
    figure('Interaction', 0.64, nds.check('combined').ratio, 0.006),
  ];
}

export const kochAndHunter: Publication = {
  title: "Koch and Hunter, _What's Old Is New Again_",
  notes:
    'Entered with `plies: whole`, since the paper drops the partly charred ply. It rounds the load of 20,150 plf to 20,200.',
  examples: [{ title: 'Seven-ply E1 wall, 2 h', figures: wall }],
};
