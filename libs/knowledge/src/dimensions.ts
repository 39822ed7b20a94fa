import type { Element } from '@charline/project';

type Sized = Pick<Element, 'product' | 'width' | 'depth' | 'size' | 'layup'>;

/** Dressed size of sawn lumber, in inches. NDS Supplement Table 1B. */
export const dressed = (nominal: number, nominalThickness: number): number =>
  nominal - (nominalThickness < 5 && nominal > 6 ? 0.75 : 0.5);

/** Actual width and depth in inches, as far as they are known. A panel's depth is its thickness. */
export function actualDimensions({ product, width, depth, size, layup }: Sized): {
  width?: number;
  depth?: number;
} {
  if (product === 'clt') return { depth: layup?.reduce((sum, ply) => sum + ply.thickness, 0) };
  if (!size) return { width, depth };
  const thickness = Math.min(size.width, size.depth);
  const face = Math.max(size.width, size.depth);
  // Planks lie flat and laminations stand on edge, whichever way round the size is written.
  if (product === 'decking') return { width: dressed(face, thickness), depth: dressed(thickness, thickness) };
  if (product === 'nlt' || product === 'dlt')
    return { width: dressed(thickness, thickness), depth: dressed(face, thickness) };
  return { width: dressed(size.width, thickness), depth: dressed(size.depth, thickness) };
}
