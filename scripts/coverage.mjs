// Writes docs/coverage.md from the rules of the built library.
import { readFileSync } from 'node:fs';
import { listProvisions, listRules } from '../dist/index.js';
import { generate, markdownTable as table } from './generate.mjs';

const FILE = 'docs/coverage.md';

const years = (editions) =>
  [...new Set(editions)]
    .map((edition) => edition.replace('IBC-', ''))
    .sort()
    .join(', ');

const byNumber = new Intl.Collator('en', { numeric: true }).compare;

function clauses(rules) {
  const files = [...new Set(rules.map(({ stage, file }) => `${stage}/${file}`))].map((path) => {
    const own = rules.filter(({ stage, file }) => `${stage}/${file}` === path);
    const citations = new Set(own.map(({ citation }) => citation.replace(/^IBC /, '')));
    return [
      `[${own[0].title}](../rules/${path})`,
      [...citations].sort(byNumber).join('; '),
      own.length,
      years(own.flatMap(({ editions }) => editions)),
      years(own.flatMap(({ unconfirmed }) => unconfirmed)),
    ];
  });
  const sortKey = ([title]) => title.replace(/^\[(Table )?/, '');
  files.sort((one, other) => byNumber(sortKey(one), sortKey(other)));
  return table(['Subject', 'Clauses cited', 'Rules', 'Editions', 'Some unconfirmed for'], files);
}

function limits() {
  const [earlier, later] = [listProvisions('IBC-2021'), listProvisions('IBC-2024')];
  const rows = earlier
    .map(({ provision, value }, index) => [provision, value, later[index].value])
    .filter(([provision]) => !provision.startsWith('Table') || provision.includes(' note '))
    .map(([provision, ...values]) => [`\`${provision}\``, ...values]);
  return table(['Provision', '2021', '2024'], rows);
}

// The text around the marked parts is kept as it is.
const parts = { clauses: clauses(listRules()), limits: limits() };
await generate(
  FILE,
  readFileSync(FILE, 'utf8').replace(
    /(<!-- generated: (\w+) -->)[^]*?(<!-- end -->)/g,
    (_, start, name, end) => `${start}\n\n${parts[name]}\n\n${end}`,
  ),
);
