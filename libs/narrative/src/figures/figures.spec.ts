import { inUnits, measure } from '@charline/result';
import { drawCapacity, drawSection } from '.';
import { FILLS } from './materials';

const inches = (value) => measure(value, 'in');

// One hour on three faces, by hand: 6.75 - 2 x 1.8 = 3.15 in wide and 13.5 - 1.8 = 11.7 in deep.
const BEAM = {
  form: 'member',
  minutes: 60,
  width: inches(6.75),
  depth: inches(13.5),
  exposed: ['bottom', 'left', 'right'],
  charDepth: inches(1.5),
  effectiveCharDepth: inches(1.8),
  residualWidth: inches(3.15),
  residualDepth: inches(11.7),
  plies: [],
  protection: [],
  cover: [],
};

const TYPE_X = { material: 'type-x', thickness: inches(0.625) };

const PANEL = {
  ...BEAM,
  form: 'panel',
  width: inches(12),
  depth: inches(4.125),
  exposed: ['bottom'],
  residualWidth: inches(12),
  residualDepth: inches(1.375),
  plies: ['major', 'minor', 'major'].map((material, ply) => ({
    material,
    thickness: inches(1.375),
    counted: ply === 2,
  })),
  protection: [TYPE_X, TYPE_X],
  cover: [{ material: 'concrete', thickness: inches(2) }],
};

/** The first rectangle with this fill; the key comes after the section. */
function box({ svg }, fill) {
  const [, x, y, width, height] = new RegExp(
    `<rect x="([^"]+)" y="([^"]+)" width="([^"]+)" height="([^"]+)" fill="${fill}"`,
  )
    .exec(svg)
    .map(Number);
  return { x, y, width, height };
}

const lettering = ({ svg }) =>
  svg
    .replace(/<\/text>/g, '|')
    .replace(/<[^>]*>/g, '')
    .replace(/\s/g, ' ');

test('a member is drawn to one scale, and loses wood only from its exposed faces', () => {
  const drawing = drawSection(BEAM);
  const [whole, uncharred, left] = [FILLS.char, FILLS.heated, FILLS.timber].map((fill) => box(drawing, fill));
  const scale = whole.height / 13.5;
  expect(whole.width / scale).toBeCloseTo(6.75, 2);
  expect(uncharred.width / scale).toBeCloseTo(3.75, 2);
  expect(left.width / scale).toBeCloseTo(3.15, 2);
  expect(left.height / scale).toBeCloseTo(11.7, 2);
  expect(left.y).toBe(whole.y);
});

test('dimensions are in the units of the section', () => {
  expect(lettering(drawSection(BEAM))).toContain('b = 6-3/4 in|d = 13-1/2 in|bf = 3.15 in|df = 11.7 in');
  expect(lettering(drawSection(inUnits(BEAM, 'si')))).toContain('d = 342.9 mm');
});

test('a panel shows its plies, gypsum and topping', () => {
  const drawing = drawSection(PANEL);
  const scale = box(drawing, FILLS.char).width / 12;
  expect(box(drawing, FILLS.char).height / scale).toBeCloseTo(1.5, 2);
  expect(box(drawing, FILLS.gypsum).height / scale).toBeCloseTo(0.625, 2);
  expect(box(drawing, FILLS.topping).height / scale).toBeCloseTo(2, 2);
  expect(lettering(drawing)).toMatch(/Ply 2, minor, 1-3\/8 in.*2 in concrete.*2 × 5\/8 in Type X/);
});

test.each(['member', 'panel', 'laminations'])('a %s that is burnt through is still drawn', (form) => {
  const gone = {
    charDepth: inches(15),
    effectiveCharDepth: inches(18),
    residualWidth: inches(0),
    residualDepth: inches(0),
  };
  const { svg, description } = drawSection({ ...BEAM, ...gone, form });
  expect(svg).not.toMatch(/NaN|Infinity|(width|height)="-/);
  expect(description).toContain('nothing remains');
});

test('the name of a covering is text, not markup', () => {
  const { svg } = drawSection({ ...BEAM, protection: [{ material: '<script>&', thickness: inches(1) }] });
  expect(svg).toContain('&lt;script&gt;&amp;');
});

const check = (id, demand, capacity, unit) => ({
  id,
  demand: measure(demand, unit),
  capacity: measure(capacity, unit),
  ratio: demand / capacity,
});

const CURVE = [0, 60, 120].map((minutes) => ({
  minutes,
  checks: [check('shear', 10, 40 - minutes / 6, 'lb'), check('bending', 100, 250 - 2 * minutes, 'lb-ft')],
}));

test('the curve is of the check that fails first, with the required and calculated times', () => {
  const drawing = drawCapacity(CURVE, { requiredMinutes: 60, enduranceMinutes: 75 });
  expect(lettering(drawing)).toMatch(
    /Bending, lb-ft.*Required, 60 min.*Capacity\|Demand\|Calculated, 75 min/,
  );
  // Capacity meets demand at 75 min, so the mark lies on the dashed line.
  const [, demand] = /points="[\d.]+,([\d.]+)[^>]*dasharray/.exec(drawing.svg);
  expect(drawing.svg).toMatch(new RegExp(`<circle cx="[\\d.]+" cy="${demand}"`));
});

test('another check can be asked for, and one without a capacity is plotted as a ratio', () => {
  expect(lettering(drawCapacity(CURVE, { requiredMinutes: 60, check: 'shear' }))).toContain('Shear, lb');
  const combined = [0.2, 0.9, null].map((ratio, hour) => ({
    minutes: 60 * hour,
    checks: [{ id: 'combined', ratio }],
  }));
  expect(lettering(drawCapacity(combined, { requiredMinutes: 60 }))).toMatch(/Combined ratio.*Ratio\|Limit/);
});

test('there is no figure where there is no curve', () => {
  expect(drawCapacity([], { requiredMinutes: 60 })).toBeUndefined();
});

test('a face with its own protection is drawn with its own char', () => {
  const left = {
    face: 'left',
    charDepth: inches(0.5),
    effectiveCharDepth: inches(0.6),
    protection: [TYPE_X],
  };
  const drawing = drawSection({ ...BEAM, residualWidth: inches(4.35), faces: [left] });
  const [whole, sound] = [FILLS.char, FILLS.timber].map((fill) => box(drawing, fill));
  expect((sound.x - whole.x) / whole.width).toBeCloseTo(0.6 / 6.75, 2);
  expect(sound.width / whole.width).toBeCloseTo(4.35 / 6.75, 2);
  expect(lettering(drawing)).toContain('Type X: left');
});

test('a wall with fire on both faces chars from both', () => {
  const top = { face: 'top', charDepth: inches(1), effectiveCharDepth: inches(1.2), protection: [] };
  const { svg } = drawSection({ ...PANEL, exposed: ['top', 'bottom'], cover: [], faces: [top] });
  const [near, far] = [...svg.matchAll(new RegExp(`height="([^"]+)" fill="${FILLS.char}"`, 'g'))].map(
    ([, height]) => Number(height),
  );
  expect(far / near).toBeCloseTo(1 / 1.5, 2);
});
