// The nominal size that the name of a steel shape or stud gives, in inches.

/** No shape is deeper in inches, so a greater number is in millimetres. */
const DEEPEST_SHAPE_INCHES = 44;

/** The second number of a round tube is its wall, which is thinner than this. */
const LEAST_TUBE_SIDE_INCHES = 1;

/** Reads the first number, such as `14`, `6.625` or `5-1/2`. */
function numberIn(text: string): number {
  const [, whole, over = 0, under = 1] = /(\d*\.?\d+)(?:[- ](\d+)\/(\d+))?/.exec(text) ?? [];
  return /^\s*\d+\//.test(text) ? 0 : Number(whole ?? 0) + Number(over) / Number(under);
}

/** The least side that a name shows. `W14x90` gives no flange width, so it is taken at its depth; `HSS8x4x1/4` gives 4. */
export function leastSideOf(designation = ''): number {
  const [first = 0, second = 0, third] = designation.split(/(?<=\d)\s*[x×]\s*/i).map(numberIn);
  const metric = first > DEEPEST_SHAPE_INCHES;
  const twoSides =
    third !== undefined || (!metric && /^\s*HSS/i.test(designation) && second > LEAST_TUBE_SIDE_INCHES);
  return (twoSides ? Math.min(first, second) : first) / (metric ? 25.4 : 1);
}

/** A stud such as `600S162-54` gives its depth in hundredths of an inch. */
export function studDepthOf(designation = ''): number | undefined {
  const [, hundredths] = /^\s*(\d{3,4})S\d/i.exec(designation) ?? [];
  return hundredths ? Number(hundredths) / 100 : undefined;
}
