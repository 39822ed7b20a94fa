/** WoodWorks' illustration of a 2 h test, which is not a real report. */
export const floorTest = (changes = {}) => ({
  id: 'EX-1',
  kind: 'floor',
  product: 'clt',
  manufacturer: 'Example Mill',
  grade: 'V1',
  layup: '5 x 1-3/8 in',
  protection: 'none',
  topping: 'none',
  joint: { type: 'half-lap', gap: '1/16 in', sealed: true },
  standard: 'ASTM E119',
  rating: '2 h',
  loading: { spans: ['12 ft'], total: '130 psf' },
  laboratory: 'Example Laboratory',
  report: 'EX-1',
  ...changes,
});

/** The floor that it covers, and that fails by calculation: 2,340 lb-ft/ft against 1,789. */
export const floorElement = (changes = {}) => {
  const { standard, loading, laboratory, report, ...construction } = floorTest();
  return {
    ...construction,
    id: 'F1',
    spans: ['12 ft'],
    loads: { dead: '50 psf', live: '80 psf' },
    testsReviewed: ['EX-1'],
    ...changes,
  };
};

/** Made-up records of 5 makers, 3 layups and 4 ratings. */
export const manyTests = (count, prefix = 'M') =>
  Array.from({ length: count }, (_, at) =>
    floorTest({
      id: `${prefix}-${at}`,
      manufacturer: `Mill ${'ABCDE'[at % 5]}`,
      layup: `${3 + 2 * (at % 3)} x 1-3/8 in`,
      rating: `${60 + 30 * (at % 4)} min`,
      loading: { spans: ['12 ft'], total: `${80 + (at % 97)} psf` },
      report: `R${at}`,
    }),
  );
