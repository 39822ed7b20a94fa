/** WoodWorks' 8x12 beam: it passes 1 h by calculation, and fails 2 h. */
export const SAWN = {
  id: 'B1',
  kind: 'beam',
  product: 'sawn',
  species: 'DF-L',
  grade: 'No.2',
  size: '8x12',
  spans: ['15 ft'],
  bracing: 'continuous',
  exposed: ['bottom', 'left', 'right'],
  loads: { dead: '150 plf', live: '250 plf' },
  rating: '2 h',
};

/** WoodWorks' five-ply floor, whose span is too long for 2 h by calculation. */
export const FLOOR = {
  id: 'F1',
  kind: 'floor',
  product: 'clt',
  grade: 'V1',
  layup: '5 x 1-3/8 in',
  spans: ['12 ft'],
  loads: { dead: '50 psf', live: '80 psf' },
  joint: { type: 'spline', gap: '1/16 in', sealed: true },
  topping: { material: 'concrete', thickness: '2 in' },
  rating: '2 h',
};

/** The same floor as it passes, carrying 1,739 of 1,789 lb-ft/ft at two hours. */
export const PASSING_FLOOR = { ...FLOOR, spans: ['11 ft'], loads: { dead: '50 psf', live: '65 psf' } };
