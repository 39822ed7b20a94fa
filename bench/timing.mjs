const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

export async function milliseconds(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median time of each piece of work. They take turns, so that a change in the machine's speed falls on all alike. */
export async function sideBySide(works, { runs, warmUps = 0 }) {
  const times = works.map(() => []);
  for (let run = -warmUps; run < runs; run++)
    for (const [index, work] of works.entries()) {
      const time = await milliseconds(() => work(run + warmUps));
      if (run >= 0) times[index].push(time);
    }
  return times.map(median);
}

/** A line of the report: `measured` over `baseline` is held to `limit`. */
export const ratio = (name, measured, baseline, limit, unit = 'ms') => ({
  name,
  detail: `${Number(measured.toPrecision(3))} ${unit} / ${Number(baseline.toPrecision(3))} ${unit}`,
  value: measured / baseline,
  limit,
});
