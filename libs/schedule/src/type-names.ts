import { valueAt } from '@charline/input';
import { expandSize, isNoncombustible, type Product } from '@charline/project';
import { productIn } from './headings';
import { cellsUnder, type MemberRow, sourceOf } from './members/member';
import { type Name, namesOf, timberIn } from './questions/material';
import { inchesIn, isOtherSection, sectionIn } from './sections';
import { isSameName } from './wording';

type Fields = Record<string, unknown>;

/** Products that are sold by their actual size. */
const ACTUAL: readonly (Product | undefined)[] = ['glulam', 'glt', 'scl'];

const isFamily = ({ text, column }: Name): boolean => /^family$/i.test(column.heading) || text.includes(':');
/** Revit's Family and Type is `Glulam-Western Species: 8.75x24`. */
const typeIn = (text: string): string => text.replace(/^[^:]*: ?/, '');

/** The template whose id is the row's type, its family and type, or its type mark. */
export function templateNamed(member: MemberRow, templates: readonly unknown[]): unknown {
  if (templates.length === 0) return undefined;
  const names = namesOf(member).filter(({ column }) => !/mat|category|usage|function/i.test(column.heading));
  const [family] = cellsUnder(member, /^family$/);
  const texts = names.filter(({ text }) => text !== family).map(({ text }) => text);
  const candidates = [
    ...texts.flatMap((text) => [`${family}: ${text}`, text, typeIn(text)]),
    ...cellsUnder(member, /^type mark$/),
    ...(family ? [family] : []),
  ];
  return candidates
    .map((name) => templates.find((template) => isSameName(String(valueAt(template, ['id'])), name)))
    .find(Boolean);
}

/** The one timber product that some names speak of. */
export function productNamed(names: readonly Name[]): Product | undefined {
  const [product, other] = new Set(names.flatMap(({ text }) => timberIn(text) ?? []));
  return other ? undefined : product;
}

/** A size beside a width or depth. Where they differ, the row is asked about, as for any name. */
function settleBoth(input: Fields): void {
  const [section, width, depth] = [
    sectionIn(String(input.size)),
    inchesIn(input.width),
    inchesIn(input.depth),
  ];
  if (!section || section.partial || (width ?? depth) === undefined) return;
  const [across = 0, deep = 0] = section.inches;
  // Revit's lumber families may hold the nominal size as b and d.
  const nominal = section.whole && productIn(input.product) === 'sawn' && width === across && depth === deep;
  if (width && depth && !nominal) delete input.size;
  else if (!isOtherSection(String(input.size), { width: width ?? across, depth: depth ?? deep }))
    input.width = input.depth = undefined;
}

/** Takes the product and the size out of a row's family and type. `template` is the one that they name. */
export function readTypeName(member: MemberRow, input: Fields, template: unknown): void {
  const names = namesOf(member);
  const isLoose = (key: string) => (sourceOf(member, key)?.column.rank ?? 0) > 0;
  if (isLoose('product') && !productIn(input.product))
    input.product = template ? undefined : (timberIn(String(input.product)) ?? input.product);
  // Brick may only face a wall, so a material that is not timber is weighed with the row's other names.
  if (isLoose('product') && isNoncombustible({ product: productIn(input.product) }))
    input.product = undefined;
  const labelled = names.filter((name) => isFamily(name) || sectionIn(name.text));
  if (!template) input.product ??= productNamed(labelled);
  const sized = ['size', 'width', 'depth', 'layup'].some(
    (key) => valueAt(expandSize(template), [key]) !== undefined,
  );
  const name = typeof input.size === 'string' ? input.size : undefined;
  if (name === undefined || isLoose('size')) {
    const section = [name ?? '', ...names.map(({ text }) => text)]
      .map((text) => sectionIn(typeIn(text)))
      .find(Boolean);
    const given =
      sized ||
      input.layup !== undefined ||
      (name === undefined && (input.width ?? input.depth) !== undefined);
    const partial = section?.partial && (name ?? names.find(({ text }) => sectionIn(text))?.text);
    input.size = given ? undefined : partial ? typeIn(partial) : section?.size;
  } else if (template && isSameName(name, String(valueAt(template, ['id']))))
    input.size = sized ? undefined : name;
  else input.size = typeIn(name);
  settleBoth(input);
}

/** Whole inches in a type name are actual where the product is sold so. Under Size they may still be nominal. */
export function settleWholeInches(member: MemberRow, input: Fields): void {
  const section = sectionIn(String(input.size ?? ''));
  if (!section || section.partial || !ACTUAL.includes(productIn(input.product))) return;
  const names = namesOf(member);
  const typed = sourceOf(member, 'size')?.column.rank !== 0;
  const said = ACTUAL.includes(productNamed(names.filter((name) => isFamily(name) || sectionIn(name.text))));
  // A family that names no product, such as Revit's Timber, may be sawn whatever the default is.
  const actual = said || (typed && (!names.some(isFamily) || sourceOf(member, 'product') !== undefined));
  if (!section.whole) input.size = section.size;
  else if (actual) input.size = `${section.inches.join('x')} in`;
}

/** The section of what is not timber, as its type names it. */
export const designationOf = (member: MemberRow): string | undefined =>
  namesOf(member)
    .filter(({ column }) => !/mat|category|^family$/i.test(column.heading))
    .map(({ text }) => typeIn(text))
    .find((text) => /\d/.test(text));
