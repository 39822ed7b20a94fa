/** The least whole number from `low` to `high` that passes, given that every greater one does too. */
export async function leastPassing(
  low: number,
  high: number,
  passes: (step: number) => Promise<boolean>,
): Promise<number | undefined> {
  if (high < low || !(await passes(high))) return undefined;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (await passes(middle)) high = middle;
    else low = middle + 1;
  }
  return high;
}
