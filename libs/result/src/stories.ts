/** Stories in words, such as `basement 1, story 1, stories 3 to 8`. Basements are negative. */
export function storiesText(stories: readonly number[]): string {
  const runs: number[][] = [];
  for (const story of stories.toSorted((one, other) => one - other)) {
    const run = runs.at(-1);
    if (run?.at(-1) === story - 1) run.push(story);
    else runs.push([story]);
  }
  return runs
    .map((run) => {
      const [one, several] = run.some((story) => story < 0)
        ? ['basement', 'basements']
        : ['story', 'stories'];
      const [least, most] = [Math.min(...run.map(Math.abs)), Math.max(...run.map(Math.abs))];
      return run.length === 1
        ? `${one} ${least}`
        : `${several} ${least} ${run.length === 2 ? 'and' : 'to'} ${most}`;
    })
    .join(', ');
}

/** The numbers of some stories that are alike, none of which is across grade plane from another. */
export const storiesIn = ({
  story,
  through,
}: {
  readonly story: number;
  readonly through: number;
}): number[] => Array.from({ length: through - story + 1 }, (_, step) => story + step);
