import { drawBuilding } from './building';

const use = (occupancy, value, more = {}) => ({
  occupancy,
  area: { value, unit: 'sf' },
  accessory: false,
  mezzanine: false,
  ...more,
});
const level = (story, through, uses, ratio?) => ({
  story,
  through,
  podium: false,
  area: { value: 10_000, unit: 'sf' },
  uses,
  ratio,
});

test('names every use, however small, and a ratio that fails', () => {
  const uses = [use('B', 9_950), use('A-3', 50, { accessory: true })];
  const { svg, description } = drawBuilding([level(1, 2, uses, 1.001)], [use('A-2', 100)]);
  for (const words of ['Story 1', 'Story 2', 'A-3*', 'A-2', '1.01']) expect(svg).toContain(`>${words}<`);
  expect(description).toMatch(
    /Stories 1 and 2: Group B, 9,950\ssf; Group A-3, 50\ssf; ratio 1.01. Roof: Group A-2/,
  );
});

test("fits a tall building on a page, and keeps a tower's name as text", () => {
  const { svg, height } = drawBuilding([level(1, 200, [use('B', 10_000, { tower: '<b>' })])]);
  expect(height).toBeLessThan(500);
  expect(svg).toContain('&lt;b&gt;');
  expect(svg).toContain('>Stories 1 to 200<');
});
