import { showNumber } from '@charline/result';
import { PUBLICATIONS } from '../../test/published';
import type { Example, Figure, Publication } from '../../test/published/example';
import { outlasts, type Prediction, predictions } from '../../test/published/fire-tests';
import { ENDINGS, plotOf } from './plot';
import { unconfirmedKnowledge, unconfirmedRules } from './unconfirmed';

const MOST_CITED = 40;

const table = (heading: string[], rows: string[][]): string =>
  [heading, heading.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const share = ({ published, ours }: Figure): number =>
  ours === published ? 0 : (100 * (ours - published)) / published;

const signed = (value: number, decimals = 0): string =>
  Number(value.toFixed(decimals)) === 0 ? '0' : `${value > 0 ? '+' : ''}${value.toFixed(decimals)}`;

async function exampleRows({ title, figures, summarized }: Example): Promise<string[][]> {
  const all = await figures();
  const worst = all.reduce((one, other) => (Math.abs(share(other)) > Math.abs(share(one)) ? other : one));
  const shown = summarized ? [{ ...worst, label: `Worst of ${all.length}: ${worst.label}` }] : all;
  return shown.map((figure, index) => [
    index === 0 ? title : '',
    figure.label,
    showNumber(figure.published),
    showNumber(figure.ours),
    `${signed(share(figure), 1)}%`,
  ]);
}

async function publicationSection({ title, notes, examples }: Publication): Promise<string> {
  const rows = (await Promise.all(examples.map(exampleRows))).flat();
  const heading = ['Example', 'Figure', 'Published', 'Charline', 'Difference'];
  return `### ${title}\n\n${notes.replace(/\n +/g, '\n')}\n\n${table(heading, rows)}`;
}

function predicted(minutes: number, test: Prediction): string {
  const text = `${Math.floor(minutes)} (${signed(Math.floor(minutes) - test.minutes)})`;
  return outlasts(minutes, test) ? `**${text}**` : text;
}

const testRow = (test: Prediction): string[] => [
  test.name,
  `${test.element.layup} ${test.element.grade}`,
  test.element.protection,
  test.element.loads.superimposedDead,
  String(test.minutes),
  ENDINGS[test.endedBy],
  predicted(test.code, test),
  predicted(test.handbook, test),
];

function testSection(tests: readonly Prediction[]): string {
  const failed = tests.filter(({ endedBy }) => endedBy !== 'stopped');
  const late = failed.filter((test) => outlasts(test.code, test));
  const collapses = failed.filter(({ endedBy }) => endedBy === 'collapse');
  const opened = failed.filter(({ endedBy }) => endedBy === 'joint');
  const margins = collapses.map(({ code, minutes }) => minutes - Math.floor(code));
  return `## Full-scale CLT tests

**The code route is unconservative against ${late.length} of the ${failed.length} tests that ran to failure.**

${late.map((test) => `- ${test.name} ended by ${ENDINGS[test.endedBy]} at ${test.minutes} min. The \`nds\` route gives it ${Math.floor(test.code)} min.`).join('\n')}

**The \`joint\` check does not predict burn-through.** It takes a tight, sealed joint as closed until twice the char depth reaches
the panel's thickness. When the half-laps of the untopped floors burnt through, its ratios were only
${opened.map(({ name, jointRatio }) => `${jointRatio.toFixed(2)} (${name})`).join(', ')}. Where a panel has no topping and the Handbook's integrity
time is under the rating, the result carries a warning: add a topping, or rely on a test that includes the joint.

The ${collapses.length} specimens that collapsed outlasted the code route by ${Math.min(...margins)} to ${Math.max(...margins)} min.

![Calculated and tested times of the eight specimens](images/clt-fire-tests.svg)

${table(['Test', 'Panel', 'Gypsum', 'Load', 'Test, min', 'Ended by', '`nds`, min', '`clt-handbook`, min'], tests.map(testRow))}

Brackets give the calculated time less the tested one; bold is unconservative. The tests are those of FPInnovations and the
National Research Council of Canada, from Tables 5 to 7 of the CLT Handbook, Chapter 8.

- The Handbook gives no clear span. Floors are entered at 15.5 ft, which reproduces its own calculated times.
- Each specimen is entered as the PRG 320 grade with its lumber's values, under the listed load plus its own weight.
- Floors 4 and 5 carried about 120% of their allowable load.
- The Handbook's joint equation and gypsum times rest in part on these tests, so its agreement is no independent check.
- Eight specimens, all of spruce-pine-fir with one type of adhesive and joint, give no measure of reliability. No beam, column or NLT
  test is compared here.`;
}

function unconfirmedSection(): string {
  const rules = unconfirmedRules().map(({ edition, all, marked, citations }) => {
    const cited = citations.length > MOST_CITED ? 'See [Coverage](coverage.md)' : citations.join('; ');
    return [edition, `${marked} of ${all}`, cited];
  });
  return `## What has not been checked

**No value has been checked against the printed IBC, NDS, NDS Supplement, FDS, TR10, PRG 320 or Eurocode.** All are
model-transcribed, and no licensed engineer has reviewed them. \`confirmed\` in \`knowledge/\` and \`rules/\` means that a value
agrees with a public second-hand source, which its file names. The 2021 IBC was read in two adoptions of it. Of the 2024 IBC,
parts of chapters 4, 5, 7, 9 and 10 were read in the 2025 building codes of New York State and California, and chapters 17 and 35
in a copy; no text of the FDS was read. A rule that cites any clause which was not read is unconfirmed.

The entries below are \`unconfirmed\`: they were recalled, inferred or carried over from another edition. A result that
rests on one says so.

${table(['File', 'Citation', 'Unconfirmed'], unconfirmedKnowledge())}

${table(['Edition', 'Unconfirmed rules', 'Clauses'], rules)}`;
}

export async function validation(): Promise<{ page: string; plot: string }> {
  const tests = await predictions();
  const introduction = `# Validation

How the calculations compare with [real fires](#full-scale-clt-tests) and with [published examples](#published-examples), and
[what has not been checked](#what-has-not-been-checked). \`node scripts/validation.mjs\` writes this page and its plot by running
the cases in \`test/published/\`. The test suite holds each figure to its tolerance, and CI fails if the page is stale.`;
  const examples = await Promise.all(PUBLICATIONS.map(publicationSection));
  const sections = [
    introduction,
    testSection(tests),
    '## Published examples',
    ...examples,
    unconfirmedSection(),
  ];
  return { page: sections.join('\n\n'), plot: plotOf(tests) };
}
