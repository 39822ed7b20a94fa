import { mayBeMassTimber, type Product, PRODUCTS } from '@charline/project';
import { showSize } from '@charline/result';
import { distinct, type Provenance } from './lookup';
import { type Graded, materialNames, SOUTHERN_PINE } from './names';
import {
  cltLaminations,
  decking,
  dimensionLumber,
  glulamAxial,
  glulamBending,
  glulamSizes,
  southernPine,
  timbers,
} from './tables';

export interface GradeChoice {
  readonly grade: string;
  readonly species?: string;
  /** Some or all of its values were not checked against a source. */
  readonly unconfirmed: boolean;
}

type GradeRow = Pick<GradeChoice, 'grade' | 'species'> & Pick<Provenance, 'status'>;

function gradeRows(product: Product): readonly GradeRow[] {
  if (product === 'clt') return cltLaminations().rows;
  if (product === 'glulam') return [...glulamBending().rows, ...glulamAxial().rows];
  if (product === 'glt') return glulamAxial().rows;
  if (product === 'scl' || !mayBeMassTimber({ product })) return [];
  const lumber = [...dimensionLumber().rows, ...southernPine().rows];
  if (product === 'sawn') return [...lumber, ...timbers().rows];
  return product === 'decking' ? [...decking().rows, ...lumber] : lumber;
}

/** The grades of a product that have tabulated values. Not every grade of lumber comes in every size. */
export function standardGrades(product: Product): GradeChoice[] {
  const choices = new Map<string, GradeChoice>();
  for (const { grade, species, status } of gradeRows(product)) {
    const key = `${species} ${grade}`;
    choices.set(key, {
      grade,
      species,
      unconfirmed: status !== 'confirmed' || !!choices.get(key)?.unconfirmed,
    });
  }
  return [...choices.values()];
}

export interface GlulamSection {
  readonly width: number;
  readonly depth: number;
  /** Wider than any that the NDS Supplement tabulates. */
  readonly specialOrder: boolean;
}

/** A special order runs from about square to the depth of the deepest tabulated sections. */
const DEEPEST_SPECIAL_INCHES = 60;

/** Sections of glulam in inches, by width and then depth, for the species that the grade implies. */
export function standardGlulamSections(element: Graded): GlulamSection[] {
  const { grade, species } = materialNames(element);
  const own = species ?? gradeRows('glulam').find((row) => row.grade === grade)?.species;
  return glulamSizes().rows.flatMap(({ family, width, lamination, leastDepth, greatestDepth }) => {
    if ((family === SOUTHERN_PINE) !== (own === SOUTHERN_PINE)) return [];
    const least = leastDepth ?? Math.ceil(width / lamination) * lamination;
    const length = Math.round(((greatestDepth ?? DEEPEST_SPECIAL_INCHES) - least) / lamination) + 1;
    return Array.from({ length }, (_, extra) => ({
      width,
      depth: least + extra * lamination,
      specialOrder: !leastDepth,
    }));
  });
}

const sized = (thicknesses: readonly number[], faces: readonly number[]): string[] =>
  thicknesses.flatMap((thickness) =>
    faces.filter((face) => face >= thickness).map((face) => `${thickness}x${face}`),
  );

const LAMINATIONS = sized([2, 3, 4], [4, 6, 8, 10, 12]);

/** Nominal sizes of sawn lumber, as `size` spells them. */
export const NOMINAL_SIZES: Partial<Record<Product, readonly string[]>> = {
  sawn: [
    ...sized([2, 3, 4], [4, 6, 8, 10, 12, 14, 16]),
    ...sized([6, 8, 10, 12, 14, 16], [6, 8, 10, 12, 14, 16, 18, 20, 22, 24]),
  ],
  nlt: LAMINATIONS,
  dlt: LAMINATIONS,
  decking: sized([2, 3, 4], [6, 8]),
};

/** Layups of CLT, thinnest first, as `layup` spells them. */
export const standardLayups = (): string[] =>
  cltLaminations().layups.map(({ plies, inches }) => `${plies} x ${showSize(inches)}`);

/** What a form can offer for one product, as a project file spells it. */
export interface MaterialChoices {
  readonly product: Product;
  readonly grades: readonly GradeChoice[];
  readonly species: readonly string[];
  readonly widths: readonly string[];
  readonly depths: readonly string[];
  readonly sizes: readonly string[];
  readonly layups: readonly string[];
}

const spelled = (inches: readonly number[]): string[] =>
  distinct(inches)
    .sort((one, other) => one - other)
    .map((size) => showSize(size));

export function listMaterials(): MaterialChoices[] {
  const sections = [{}, { species: SOUTHERN_PINE }].flatMap(standardGlulamSections);
  const [widths, depths] = [
    spelled(sections.map(({ width }) => width)),
    spelled(sections.map(({ depth }) => depth)),
  ];
  return PRODUCTS.map((product) => {
    const grades = standardGrades(product);
    return {
      product,
      grades,
      species: distinct(grades.flatMap(({ species }) => species ?? [])),
      widths: product === 'glulam' ? widths : [],
      // GLT is glulam laid flat.
      depths: product === 'glulam' ? depths : product === 'glt' ? widths : [],
      sizes: NOMINAL_SIZES[product] ?? [],
      layups: product === 'clt' ? standardLayups() : [],
    };
  });
}
