import { type Change, counted } from '@charline/result';
import type { Command } from 'commander';
import { projectOption } from '../load-project';
import { loadRevision } from '../load-revision';
import { paragraph, print, printable, styled } from '../terminal/layout';

function changeText({ before, after }: Change): string {
  if (before === null) return `added: ${after}`;
  return after === null ? `removed: ${before}` : `${before} -> ${after}`;
}

const changeLines = (changes: readonly Change[]): string[] =>
  changes.flatMap((change, index) => [
    ...(change.subject === changes[index - 1]?.subject ? [] : [styled('bold', printable(change.subject))]),
    ...paragraph('  ', `${change.field}: ${changeText(change)}`),
  ]);

async function compare(
  old: string,
  now: string,
  options: { json?: boolean; project?: string },
): Promise<void> {
  const { compareRevisions } = await import('@charline/submittal/index.js');
  const result = compareRevisions(
    await loadRevision(old, options.project),
    await loadRevision(now, options.project),
  );
  const { length } = result.changes;
  if (options.json) print([JSON.stringify(result, null, 2)]);
  else
    print(
      length > 0 ? [...changeLines(result.changes), '', `${counted(length, 'change')}.`] : ['No changes.'],
    );
}

export function defineCompare(program: Command): void {
  program
    .command('compare')
    .description('list the inputs, requirements, routes and statuses that differ between two revisions')
    .argument('<old>', 'the project or schedule as it was last issued')
    .argument('<new>', 'the same, as it is now')
    .option('--json', 'print the changes as JSON')
    .addOption(projectOption())
    .action(compare);
}
