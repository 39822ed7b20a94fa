// Writes the lists in docs/coverage.md and rules/README.md from the rules of the built library.
import { readFileSync } from 'node:fs';
import { listProvisions, listRules } from '../dist/index.js';
import { generate, markdownTable as table } from './generate.mjs';

const years = (editions) =>
  [...new Set(editions)]
    .map((edition) => edition.replace('IBC-', ''))
    .sort()
    .join(', ');

const byNumber = new Intl.Collator('en', { numeric: true }).compare;

const pathOf = ({ stage, file }) => `${stage}/${file}`;

/** An entry for each file of rules. */
function files(rules) {
  const byFile = [...new Set(rules.map(pathOf))].map((path) => rules.filter((rule) => pathOf(rule) === path));
  const sortKey = ([{ title }]) => title.replace(/^Table /, '');
  byFile.sort((one, other) => byNumber(sortKey(one), sortKey(other)));
  const entries = byFile.map((own) => {
    const unconfirmed = years(own.flatMap(({ unconfirmed }) => unconfirmed));
    const count = `${own.length} ${own.length === 1 ? 'rule' : 'rules'}`;
    return `- [${own[0].title}](../rules/${pathOf(own[0])}). ${count} for ${years(own.flatMap(({ editions }) => editions))}${unconfirmed && `; some unconfirmed for ${unconfirmed}`}.`;
  });
  return entries.join('\n');
}

/** The sections and tables of the IBC in a citation, to the second level: 602.4 for 602.4.2.2. */
const sectionsIn = (citation) =>
  citation
    .split('; ')
    .filter((part) => part.startsWith('IBC '))
    .flatMap((part) => part.match(/(?<![\w.])\d{3,4}(?:\.\d+)?/g) ?? []);

/** For each section, the files whose rules cite it, those with most first. */
function sections(rules) {
  const numbers = [...new Set(rules.flatMap(({ citation }) => sectionsIn(citation)))].sort(byNumber);
  const entries = numbers.map((number) => {
    const paths = rules.filter(({ citation }) => sectionsIn(citation).includes(number)).map(pathOf);
    const count = (path) => paths.filter((other) => other === path).length;
    const links = [...new Set(paths)]
      .sort((one, other) => count(other) - count(one))
      .map((path) => `[${path.replace('.json', '')}](${path})`);
    return `- **${number}:** ${links.join(',\n  ')}`;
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
const parts = { clauses: files(listRules()), sections: sections(listRules()), limits: limits() };
for (const file of ['docs/coverage.md', 'rules/README.md'])
  await generate(
    file,
    readFileSync(file, 'utf8').replace(
      /(<!-- generated: (\w+) -->)[^]*?(<!-- end -->)/g,
      (_, start, name, end) => `${start}\n\n${parts[name]}\n\n${end}`,
    ),
  );
