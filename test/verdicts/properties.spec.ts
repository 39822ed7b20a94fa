// What `satisfied` means, tried on seeded designs in buildings of every type.
import { CONSTRUCTION_TYPES, EDITIONS, irrelevantFields, isNoncombustible } from '@charline/project';
import { passes, statusRank } from '@charline/result';
import fc from 'fast-check';
import { sample } from '../scenarios/samples';
import { DESIGNS, withWorse, without, WORSE } from './designs.fixture';
import { judged, printedNotes } from './judge.fixture';

const RUNS = { seed: 722, numRuns: Number(process.env.CHARLINE_PROPERTY_RUNS ?? 120), endOnFailure: true };
const SPACES = [{ id: 'A', floorArea: '1000 sf', exposedCeiling: '50 sf', exposedWall: '50 sf' }];

const buildings = fc
  .record({
    code: fc.constantFrom(...EDITIONS),
    constructionType: fc.constantFrom(...CONSTRUCTION_TYPES.slice(3)),
    occupancy: fc.constantFrom('B', 'R-2', ['R-2', 'M'], ['A-2', 'B']),
    sprinklers: fc.constantFrom('NFPA-13', 'NFPA-13', 'none'),
    stories: fc.integer({ min: 2, max: 5 }),
  })
  .map((fields) => sample('office', fields));

const BOARDS = ['none', '5/8 in Type X', '2 x 5/8 in Type X', '3 x 5/8 in Type X'];
const PLACES = [
  {},
  { servesAs: 'unit-separation' },
  { servesAs: 'shaft' },
  { servesAs: 'occupancy-separation', separates: ['A-2', 'B'] },
  { exterior: true, fireSeparationDistance: '8 ft' },
  { exterior: true, fireSeparationDistance: '35 ft' },
  { supports: 'roof' },
  { servesAs: 'balcony' },
  { servesAs: 'balcony', fireSeparationDistance: '9 ft', projection: '4 ft', sprinklered: true },
  { servesAs: 'projection', fireSeparationDistance: '20 ft' },
];

const elements = fc
  .tuple(fc.constantFrom(...DESIGNS), fc.constantFrom(...BOARDS), fc.constantFrom(...PLACES))
  .map(([design, protection, place]) => ({ protection, ...design, ...place }))
  .filter((element) => irrelevantFields(element).length === 0);

const worseFields = fc.constantFrom(...Object.keys(WORSE));

/** Fields whose absence may help, with the words in which the result must then own up to it. */
const ASSUMED = {
  role: /bear on beams|one way/,
  exterior: /interior/,
  fireSeparationDistance: /interior|outer edge/,
  servesAs: /no shaft/,
  separates: /no shaft|most demanding/,
  storiesConnected: /no shaft|every story/,
  occupantLoad: /no shaft/,
  encloses: /no shaft/,
  passesThrough: /every floor/,
  carries: /carry no/,
  integral: /free-standing/,
  concealed: /no concealed space/,
  concealedProtection: /no concealed space/,
  otherFace: /both faces|outside face/,
  exteriorProtection: /both faces|outside face|interior/,
  finish: /cladding|finish/,
  finishClass: /Class|flame spread/,
  firestop: /firestops/,
  fireRetardantTreated: /untreated|not fire-retardant-treated/,
  treatmentFactors: /not fire-retardant-treated/,
  fireOnBothFaces: /one face of the wall at a time/,
  faceProtection: /each face that the fire can reach/,
  projection: /outer edge/,
  shieldedBy: /no concealed space/,
  builtUp: /one piece/,
  topping: /topping|top of|barrier on each face|Cover the planks/,
  sheathing: /sheathing|Cover the planks/,
  sheathingMaterial: /wood structural panel/,
  spanDirection: /major/,
  plies: /pl(y|ies)/,
  endConditions: /pinned/,
  weakAxisHeight: /both axes/,
  eccentricity: /concentric|centre/,
  weakEccentricity: /concentric|centre/,
  seat: /bearing/,
};

/** What the design is asked to do, is made of, or offers as evidence. Without one of these it is another design. */
// prettier-ignore
const DEFINING = [
  'rating', 'pointLoads', 'cantilevers', 'lateralLoad', 'designValues', 'minorDesignValues', 'volumeFactor', 'route',
  'wrap',
];

/** To remove one of two facts that disagree is to answer the question about them. */
const contradicts = ({ findings, parsed }) =>
  irrelevantFields(parsed).length > 0 ||
  findings.some(
    ({ id, status }) => ['unweighed', 'reading', 'story'].includes(id) && status === 'undetermined',
  );

test('removing a field never improves a status, unless the result shows that assumption', () =>
  fc.assert(
    fc.asyncProperty(buildings, elements, worseFields, fc.nat(), async (building, design, worse, pick) => {
      const element = withWorse(design, worse);
      const stated = await judged(building, element, SPACES);
      const others = Object.keys(element).filter((field) => field !== 'kind');
      for (const field of stated && !contradicts(stated) ? [worse, others[pick % others.length]] : []) {
        const left = await judged(building, without(element, field), SPACES);
        if (DEFINING.includes(field) || !passes(left.status)) continue;
        if (statusRank(left.status) < statusRank(stated.status))
          expect(
            `without ${field}: ${printedNotes(left)
              .map(({ message }) => message)
              .join(' ')}`,
          ).toMatch(ASSUMED[field] ?? /^$/);
      }
    }),
    RUNS,
  ));

/** The least that a printed condition or assumption lets the builder do, by the rule that prints it. */
const AS_PRINTED = {
  'protection-both-faces': ({ protection }) => ({ otherFace: protection }),
  'assume-outside-as-inside': () => ({ exteriorProtection: '5/8 in Type X' }),
  'clt-exterior-wall-cover': () => ({ exteriorProtection: '1/2 in gypsum' }),
  'size-floor-overlay-to-specify': () => ({ sheathing: '15/32 in' }),
  'assume-not-concealed': () => ({ concealed: false }),
  'assume-interior': () => ({ exterior: false }),
  'assume-bearing': () => ({ loadBearing: true }),
  'assume-primary': () => ({ role: 'primary' }),
  'assume-supports-floor': () => ({ supports: 'floor' }),
  'assume-free-standing': () => ({ integral: false }),
  'assume-attached': () => ({ integral: true }),
  'balcony-sprinklers': () => ({ sprinklered: true }),
  'assume-balcony-unsprinklered': () => ({ sprinklered: false }),
  'assume-no-separation': () => ({ servesAs: [] }),
  'wall-firestop-system': (_element, minutes) => ({ firestop: { fRating: `${minutes} min` } }),
  'floor-firestop-system': (_element, minutes) => ({
    firestop: { fRating: `${Math.max(60, minutes)} min`, tRating: `${Math.max(60, minutes)} min` },
  }),
};

/** Tried whatever the seed draws, as these rest on the most that is printed. */
const WALLS = [{}, { exterior: true, fireSeparationDistance: '35 ft' }].map((place) => [
  sample('office'),
  sample('clt-wall', { protection: '5/8 in Type X', ...place }),
]);

test('a design that is built to its printed conditions, and no better, still passes', async () => {
  const tried = new Set();
  await fc.assert(
    fc.asyncProperty(buildings, elements, async (building, element) => {
      const result = await judged(building, element, SPACES);
      if (result?.status !== 'satisfied') return;
      const rules = printedNotes(result).flatMap(({ rule }) => (rule in AS_PRINTED ? rule : []));
      const built = Object.assign(
        {},
        element,
        ...rules.map((rule) => AS_PRINTED[rule](element, result.required.minutes)),
      );
      for (const rule of rules) tried.add(rule);
      expect((await judged(building, built, SPACES)).status).toBe('satisfied');
    }),
    { ...RUNS, numRuns: 3 * RUNS.numRuns, examples: WALLS },
  );
  expect([...tried]).toEqual(expect.arrayContaining(['protection-both-faces', 'assume-outside-as-inside']));
});

test('stating a worse fact never turns a design into a pass', () =>
  fc.assert(
    fc.asyncProperty(buildings, elements, worseFields, async (building, element, field) => {
      const [before, after] = [
        await judged(building, element, SPACES),
        await judged(building, withWorse(element, field), SPACES),
      ];
      if (before && after?.status === 'satisfied' && !(field in element))
        expect(before.status).toBe('satisfied');
    }),
    RUNS,
  ));

const OF_TIMBER = [
  'minimum-size',
  'protection',
  'exterior-protection',
  'topping',
  'concealed-space',
  'thermal-barrier',
];

test('what is noncombustible meets no rule for timber, and passes a rating only on evidence', () =>
  fc.assert(
    fc.asyncProperty(
      buildings,
      fc.constantFrom(...DESIGNS.filter(isNoncombustible)),
      fc.constantFrom(...PLACES),
      worseFields,
      async (building, design, place, field) => {
        const result = await judged(
          building,
          without(withWorse({ ...design, ...place }, field), 'certifiedDesign'),
        );
        if (!result) return;
        expect(result.findings.filter(({ id }) => OF_TIMBER.includes(id))).toEqual([]);
        expect(result.required).toMatchObject({
          protectionMinutes: 0,
          heavyTimber: false,
          heavyTimberSuffices: false,
        });
        if (passes(result.status)) expect(result.required.minutes).toBe(0);
      },
    ),
    RUNS,
  ));
