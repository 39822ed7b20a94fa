import { isRecord, unlessMisspelt } from '@charline/input';
import { plainText, readQuantity } from '../quantities/quantity';
import { PRODUCT_ALIASES } from '../schema/construction';
import { choiceReader, type Product, PRODUCTS } from '../schema/fields';
import { isNoncombustible } from '../schema/materials';

const readProduct = choiceReader(PRODUCTS, PRODUCT_ALIASES);
const ENGINEERED: readonly (Product | undefined)[] = ['glulam', 'glt', 'scl'];
const SIZE = /^([a-z]+)?[ -]?(\d[\d ./-]*?) ?("|in|mm|cm)? ?x ?(\d[\d ./-]*?) ?("|in|mm|cm)?(?: ([a-z]+))?$/i;
const LONGEST_SIZE = 60;
/** Past this, a pair of numbers with no unit is more likely millimetres than inches. */
const WIDEST_UNMARKED_INCHES = 36;

const inchesIn = (typed: string) => unlessMisspelt(() => readQuantity(typed, ['length']).value);

const productNamed = (name: unknown) =>
  typeof name === 'string' ? unlessMisspelt(() => readProduct(name)) : undefined;

/**
 * An element or test whose `size` gives actual dimensions (`GL 8-3/4x24`, `222x610 mm`), with those as its
 * product, width and depth. A nominal size, or one that could be either, is left for the schema to judge.
 * The size of what is not wood, such as `W12x26`, is its designation.
 */
export function expandSize(input: unknown): unknown {
  if (!isRecord(input) || typeof input.size !== 'string' || input.size.length > LONGEST_SIZE) return input;
  const stated = productNamed(input.product);
  const { size, ...rest } = input;
  if (isNoncombustible({ product: stated }) && rest.designation === undefined)
    return { ...rest, designation: size };
  const [, prefix, across, acrossUnit, deep, deepUnit, suffix] = SIZE.exec(plainText(input.size)) ?? [];
  if (!across || !deep || input.width !== undefined || input.depth !== undefined) return input;
  const label = prefix ?? suffix;
  const labelled = productNamed(label);
  const product = stated ?? labelled;
  if (product === 'clt' || (label && (labelled !== product || !ENGINEERED.includes(labelled)))) return input;
  const unit = deepUnit ?? acrossUnit;
  const whole = /^\d+$/.test(across) && /^\d+$/.test(deep);
  const metric = /m/i.test(unit ?? '');
  if (whole && !metric && !label && !(unit && ENGINEERED.includes(product))) return input;
  const spelled = (number: string, own?: string) => `${number} ${(own ?? unit ?? 'in').replace('"', 'in')}`;
  const [width, depth] = [spelled(across, acrossUnit), spelled(deep, deepUnit)];
  const inches = inchesIn(width);
  if (!inches || !inchesIn(depth) || (!unit && inches > WIDEST_UNMARKED_INCHES)) return input;
  return { ...rest, product: input.product ?? product, width, depth };
}
