import { actualDimensions, materialNames, standardGrades } from '@charline/knowledge';
import { firstPassing } from '@charline/mechanics';
import { type Element, withChange } from '@charline/project';
import { withinLimit } from '@charline/result';
import { isMassPlywood } from '@charline/routes';
import {
  changeTo,
  familiesWithOwnWidth,
  type Family,
  sectionName,
  shallowestPassing,
  SIZE_TOLERANCE_INCHES,
  type StandardSection,
} from '../sections';
import type { Finder, Option, Search } from './option';

/** The shallowest section of a family that passes. `own` says that the element's section is of that family. */
async function shallowestOf(family: Family, own: boolean, search: Search) {
  const { element, ratio, ratioOf, largeEnoughWith } = search;
  const sectionAt = (step: number) => family[step] as StandardSection;
  const strong = firstPassing({
    first: 0,
    last: family.length - 1,
    ratioAt: (step) => ratioOf(withChange(element, changeTo(sectionAt(step), element))),
    passes: withinLimit,
    power: -2,
    sizeAt: (step) => sectionAt(step).depth,
    known: own ? { size: actualDimensions(element).depth ?? 0, ratio } : undefined,
  });
  if (strong === undefined) return undefined;
  const largeEnough = (section: StandardSection) => largeEnoughWith(changeTo(section, element));
  return (await largeEnough(sectionAt(strong)))
    ? sectionAt(strong)
    : shallowestPassing(family.slice(strong + 1), largeEnough);
}

/** The next standard section of the least width that passes, and a wider one if that takes less timber. */
export const largerSection: Finder = async (search) => {
  const { element, units } = search;
  const { width = 0, depth = 0 } = actualDimensions(element);
  // The maker's volume factor holds for one depth.
  const deepest = element.volumeFactor === undefined ? Infinity : depth + SIZE_TOLERANCE_INCHES;
  let [narrowest, lightest]: (StandardSection | undefined)[] = [];
  for (const family of familiesWithOwnWidth(element)) {
    const across = family[0]?.width ?? 0;
    if (across < width - SIZE_TOLERANCE_INCHES) continue;
    const larger = family.filter(
      (section) =>
        section.depth >= depth - SIZE_TOLERANCE_INCHES &&
        section.depth <= deepest &&
        section.bulk < (lightest?.bulk ?? Infinity),
    );
    const own = across === Infinity || across < width + SIZE_TOLERANCE_INCHES;
    const found = await shallowestOf(larger, own, search);
    narrowest ??= found;
    lightest = found ?? lightest;
  }
  const supply =
    element.product === 'scl' || isMassPlywood(element)
      ? ', if the maker supplies it with these design values'
      : '';
  return [...new Set([lightest, narrowest])].flatMap((section) =>
    section
      ? {
          action: `increase the ${element.product === 'clt' ? 'layup' : 'size'} to ${sectionName(section, units)}${section.specialOrder ? ', a special order' : supply}`,
          change: changeTo(section, element),
        }
      : [],
  );
};

const isAxialLayup = (grade = ''): boolean => grade.startsWith('Combination');

function otherGrades(element: Element): string[] {
  const { product } = element;
  const own = materialNames(element);
  if (!product || own.grade === undefined || element.designValues) return [];
  const grades = standardGrades(product);
  const species = own.species ?? grades.find(({ grade }) => grade === own.grade)?.species;
  return (
    grades
      .filter(
        (choice) => choice.grade !== own.grade && isAxialLayup(choice.grade) === isAxialLayup(own.grade),
      )
      .filter((choice) => choice.species === species || (product === 'clt' && own.species === undefined))
      // The unconfirmed grades of CLT are of composite lumber, which is another product.
      .filter((choice) => product !== 'clt' || !choice.unconfirmed)
      .map(({ grade }) => grade)
  );
}

/** The weakest grade that passes: of the same species, where a grade of the product is tied to one. */
export const betterGrade: Finder = ({ element, ratioOf }) => {
  const { species } = materialNames(element);
  let [option, highest]: [Option | undefined, number] = [undefined, 0];
  for (const grade of otherGrades(element)) {
    // The grade that is replaced may have been all that named the species.
    const change = species && element.species === undefined ? { grade, species } : { grade };
    const ratio = ratioOf(withChange(element, change));
    if (withinLimit(ratio) && ratio > highest)
      [option, highest] = [{ action: `use grade ${grade}`, change }, ratio];
  }
  return option ? [option] : [];
};
