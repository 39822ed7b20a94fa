import { actualDimensions, materialNames, standardGrades } from '@charline/knowledge';
import type { Element, Product } from '@charline/project';
import { withinLimit } from '@charline/result';
import {
  changeTo,
  familiesWithOwnWidth,
  sectionName,
  shallowestPassing,
  SIZE_TOLERANCE_INCHES,
  type StandardSection,
} from '../sections';
import type { Finder, Option } from './option';

/** The next standard section of the least width that passes, and a wider one if that takes less timber. */
export const largerSection: Finder = async ({ element, units, passesWith, largeEnoughWith }) => {
  const { width = 0, depth = 0 } = actualDimensions(element);
  // The maker's volume factor holds for one depth.
  const deepest = element.volumeFactor === undefined ? Infinity : depth + SIZE_TOLERANCE_INCHES;
  let [narrowest, lightest]: (StandardSection | undefined)[] = [];
  for (const family of familiesWithOwnWidth(element)) {
    if ((family[0]?.width ?? 0) < width - SIZE_TOLERANCE_INCHES) continue;
    const larger = family.filter(
      (section) =>
        section.depth >= depth - SIZE_TOLERANCE_INCHES &&
        section.depth <= deepest &&
        section.bulk < (lightest?.bulk ?? Infinity),
    );
    const found = await shallowestPassing(larger, async (section) => {
      const change = changeTo(section, element);
      return (await passesWith(change)) && largeEnoughWith(change);
    });
    narrowest ??= found;
    lightest = found ?? lightest;
  }
  const supply = element.product === 'scl' ? ', if the maker supplies it with these design values' : '';
  return [...new Set([lightest, narrowest])].flatMap((section) =>
    section
      ? {
          action: `increase the ${element.product === 'clt' ? 'layup' : 'size'} to ${sectionName(section, units)}${supply}`,
          change: changeTo(section, element),
        }
      : [],
  );
};

const gradesByProduct: Partial<Record<Product, ReturnType<typeof standardGrades>>> = {};

const isAxialLayup = (grade = ''): boolean => grade.startsWith('Combination');

function otherGrades(element: Element): string[] {
  const { product } = element;
  const own = materialNames(element);
  if (!product || own.grade === undefined || element.designValues) return [];
  const grades = (gradesByProduct[product] ??= standardGrades(product));
  const species = own.species ?? grades.find(({ grade }) => grade === own.grade)?.species;
  return grades
    .filter((choice) => choice.grade !== own.grade && isAxialLayup(choice.grade) === isAxialLayup(own.grade))
    .filter((choice) => choice.species === species || (product === 'clt' && own.species === undefined))
    .map(({ grade }) => grade);
}

/** The weakest grade that passes: of the same species, where a grade of the product is tied to one. */
export const betterGrade: Finder = async ({ element, ratioWith }) => {
  const { species } = materialNames(element);
  let [option, highest]: [Option | undefined, number] = [undefined, 0];
  for (const grade of otherGrades(element)) {
    // The grade that is replaced may have been all that named the species.
    const change = species && element.species === undefined ? { grade, species } : { grade };
    const ratio = await ratioWith(change);
    if (withinLimit(ratio) && ratio > highest)
      [option, highest] = [{ action: `use grade ${grade}`, change }, ratio];
  }
  return option ? [option] : [];
};
