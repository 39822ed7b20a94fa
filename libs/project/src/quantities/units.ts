const MM = 1 / 25.4;
const FEET_IN_METRE = 1 / 0.3048;
const NEWTON = 1 / 4.4482216152605;
const SQUARE_METRE = FEET_IN_METRE ** 2;
const PASCAL_IN_PSF = NEWTON / SQUARE_METRE;

interface DimensionUnits {
  /** What the dimension is called in a message. */
  readonly noun: string;
  /** The unit that a parsed project holds it in. */
  readonly unit: string;
  readonly example: string;
  /** Spellings, as `normalizeUnit` leaves them and separated by spaces, with the size of each in `unit`. */
  readonly factors: Readonly<Record<string, number>>;
}

export const DIMENSIONS = {
  length: {
    noun: 'a length',
    unit: 'in',
    example: `6-7/8 in, 12'-6" or 175 mm`,
    factors: {
      'in inch inches "': 1,
      "ft foot feet '": 12,
      'mm millimeter millimeters millimetre millimetres': MM,
      cm: 10 * MM,
      'm meter meters metre metres': 1000 * MM,
    },
  },
  area: {
    noun: 'an area',
    unit: 'sf',
    example: '1000 sf or 93 m2',
    factors: { 'sf ft2 sqft squarefeet': 1, 'm2 sqm sm': SQUARE_METRE },
  },
  time: {
    noun: 'a time',
    unit: 'min',
    example: '2 h, 1-1/2 h or 90 min',
    factors: { 'min mins minute minutes': 1, 'h hr hrs hour hours': 60 },
  },
  force: {
    noun: 'a force',
    unit: 'lb',
    example: '22 kip or 98 kN',
    factors: { 'lb pound pounds': 1, 'kip k': 1000, n: NEWTON, kn: 1000 * NEWTON },
  },
  lineLoad: {
    noun: 'a line load',
    unit: 'plf',
    example: '1,200 plf or 17.5 kN/m',
    factors: {
      'plf lb/ft': 1,
      'klf kip/ft k/ft': 1000,
      'pli lb/in': 12,
      'n/m': NEWTON / FEET_IN_METRE,
      'kn/m n/mm': (1000 * NEWTON) / FEET_IN_METRE,
    },
  },
  areaLoad: {
    noun: 'an area load',
    unit: 'psf',
    example: '50 psf or 2.4 kPa',
    factors: {
      'psf lb/ft2 lb/sf lb/sqft': 1,
      'ksf kip/ft2': 1000,
      'pa n/m2': PASCAL_IN_PSF,
      'kpa kn/m2': 1000 * PASCAL_IN_PSF,
    },
  },
  moment: {
    noun: 'a moment',
    unit: 'lb-ft',
    example: '11250 lb-ft or 15 kN-m',
    factors: {
      'lbft ftlb': 1,
      'lbin inlb': 1 / 12,
      'kipft ftkip kft ftk': 1000,
      'kipin inkip kin': 1000 / 12,
      nmm: (NEWTON * FEET_IN_METRE) / 1000,
      'nm knmm': NEWTON * FEET_IN_METRE,
      kncm: 10 * NEWTON * FEET_IN_METRE,
      knm: 1000 * NEWTON * FEET_IN_METRE,
    },
  },
  momentPerWidth: {
    noun: 'a moment per unit width',
    unit: 'lb-ft/ft',
    example: '2340 lb-ft/ft or 10.4 kN-m/m',
    factors: {
      'lbft/ft ftlb/ft': 1,
      'lbin/ft inlb/ft': 1 / 12,
      'kipft/ft ftkip/ft kft/ft': 1000,
      'nm/m': NEWTON,
      'knm/m': 1000 * NEWTON,
    },
  },
  stress: {
    noun: 'a stress',
    unit: 'psi',
    example: '2400 psi or 16.5 MPa',
    factors: {
      'psi lb/in2': 1,
      ksi: 1000,
      'mpa n/mm2': NEWTON / MM ** 2,
      gpa: (1000 * NEWTON) / MM ** 2,
    },
  },
  density: {
    noun: 'a density',
    unit: 'pcf',
    example: '35 pcf or 560 kg/m3',
    factors: {
      'pcf lb/ft3': 1,
      'kg/m3': 1 / 0.45359237 / FEET_IN_METRE ** 3,
      'kn/m3': (1000 * NEWTON) / FEET_IN_METRE ** 3,
    },
  },
  share: { noun: 'a percentage', unit: '%', example: '50%', factors: { '% percent': 1 } },
} as const satisfies Record<string, DimensionUnits>;

export type Dimension = keyof typeof DIMENSIONS;

export interface UnitSize {
  readonly dimension: Dimension;
  readonly factor: number;
}

const UNITS = new Map<string, UnitSize>(
  (Object.keys(DIMENSIONS) as Dimension[]).flatMap((dimension) =>
    Object.entries<number>(DIMENSIONS[dimension].factors).flatMap(([spellings, factor]) =>
      spellings.split(' ').map((spelling) => [spelling, { dimension, factor }] as const),
    ),
  ),
);

const normalizeUnit = (text: string): string =>
  text
    .toLowerCase()
    .replace(/lbs|lbf(?!t)|#/g, 'lb')
    .replace(/kips/g, 'kip')
    .replace(/\bper\b/g, '/')
    .replace(/²/g, '2')
    .replace(/³/g, '3')
    .replace(/[\s.^*·⋅-]/g, '');

/** The unit that `text` spells, whatever its case and punctuation. */
export const findUnit = (text: string): UnitSize | undefined => UNITS.get(normalizeUnit(text));
