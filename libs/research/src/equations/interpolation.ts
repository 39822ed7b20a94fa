/** The value at `x` on straight lines between rising points; beyond them, the value at the nearer end. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  const next = xs.findIndex((point) => point >= x);
  const [x0, x1, y0, y1] = [xs[next - 1], xs[next], ys[next - 1], ys.at(next) ?? NaN];
  return x0 === undefined || x1 === undefined || y0 === undefined
    ? y1
    : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}
