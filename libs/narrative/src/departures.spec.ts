import { BEAM, narrate, narrated, OFFICE } from './narrative.fixture';

const DEPARTURE = {
  id: 'A1',
  finding: 'route',
  elements: ['B1'],
  proposal: 'It stays *shallow*.',
  justification: 'More water.',
};
const SHALLOW = { ...BEAM, rating: null, depth: '12 in' };
const project = (departure = {}, others = []) => ({
  building: OFFICE,
  elements: [SHALLOW, ...others],
  departures: [{ ...DEPARTURE, ...departure }],
});

it('puts a departure to the official, and never says that the element passes', async () => {
  const text = await narrated(project());
  expect((await narrate(project())).draft).toBe(false);
  expect(text).toContain('The design departs from IBC Table 601');
  expect(text).toMatch(/of the 120\smin required, or \d+\smin short/);
  expect(text).toContain('It stays \\*shallow\\*.');
  expect(text).not.toMatch(/pass(es)? every check|complies/);
});

it('words a granted one as granted, and still asks', async () => {
  const text = await narrated(project({ granted: { reference: 'Appeal 1', date: '2026-05-04' } }));
  expect(text).toContain('granted under Appeal 1 on May 4, 2026');
  expect(text).toContain('asked to confirm that the grant covers the design');
});

it('writes one request alone, which stands though another element fails', async () => {
  const input = project({}, [{ ...SHALLOW, id: 'B2' }]);
  expect(await narrate(input, { departure: 'A1' })).toMatchObject({
    draft: false,
    fileName: 'test-project-departure-a1.md',
  });
  const text = await narrated(input, { departure: 'A1' });
  expect(text).toContain('The project has open items');
  expect(text).not.toContain('B2');
});

it('marks a request that covers nothing as a draft, and says why', async () => {
  const input = project({ finding: 'topping' });
  expect((await narrate(input, { departure: 'A1' })).draft).toBe(true);
  expect(await narrated(input, { departure: 'A1' })).toContain('there is no finding topping');
  await expect(narrate(input, { departure: 'A2' })).rejects.toThrow('There is no departure "A2"');
});
