import { NONCOMBUSTIBLE_PRODUCTS, type Product } from './fields';

interface Made {
  readonly product?: Product;
}

/** Steel, concrete, masonry or steel studs: rated like anything else, and under none of the rules for wood. */
export const isNoncombustible = ({ product }: Made): boolean =>
  NONCOMBUSTIBLE_PRODUCTS.some((one) => one === product);

/** Neither light-frame nor noncombustible. What names no product may be mass timber. */
export const mayBeMassTimber = (made: Made): boolean =>
  made.product !== 'light-frame' && !isNoncombustible(made);
