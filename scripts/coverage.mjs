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

/** The clauses of a citation, one by one. Those of another document stay together, under its name. */
const clausesIn = (citation) =>
  citation
    .replace(/^IBC /, '')
    .split('; ')
    .flatMap((part) => (/^(\d|Table )/.test(part) ? part.split(/, (?![^(]*\))/) : part));

const wrapped = (text) => text.match(/\S.{0,110}(?=\s|$)/g);

/** An entry for each file of rules, whose clauses are too many for a table's cell. */
function clauses(rules) {
  const pathOf = ({ stage, file }) => `${stage}/${file}`;
  const files = [...new Set(rules.map(pathOf))].map((path) => rules.filter((rule) => pathOf(rule) === path));
  const sortKey = ([{ title }]) => title.replace(/^Table /, '');
  files.sort((one, other) => byNumber(sortKey(one), sortKey(other)));
  const entries = files.map((own) => {
    const cited = new Set(own.flatMap(({ citation }) => clausesIn(citation)));
    const unconfirmed = years(own.flatMap(({ unconfirmed }) => unconfirmed));
    const count = `${own.length} ${own.length === 1 ? 'rule' : 'rules'}`;
    return [
      `- **[${own[0].title}](../rules/${pathOf(own[0])}).** ${count} for ${years(own.flatMap(({ editions }) => editions))}${unconfirmed && `; some unconfirmed for ${unconfirmed}`}.`,
      ...wrapped(`Cites ${[...cited].sort(byNumber).join('; ')}.`),
    ].join('\n  ');
  });
  return entries.join('\n');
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
