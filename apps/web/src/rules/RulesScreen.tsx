import { counted } from '@charline/result';
import { useEffect } from 'react';
import { loadRules, type Rule } from '../api/studies';
import { useAnswer } from '../api/use-answer';
import { Card } from '../controls/Card';
import { Icon } from '../controls/Icon';
import { Awaiting, Empty } from '../controls/states';
import { address, hrefOf, setParameters } from '../shell/address';
import { spoken } from '../wording';

const clauseOf = ({ stage, file }: Rule) => `${stage}/${file}`;

/** A name in braces stands for the value of a fact. */
const Message = ({ text }: { text: string }) =>
  text.split(/\{([^}]+)\}/).map((part, index) => (index % 2 ? <var key={index}>[{part}]</var> : part));

function RuleEntry({ rule, current }: { rule: Rule; current: boolean }) {
  const { name, type, message, citation, when, editions, unconfirmed } = rule;
  return (
    <li aria-current={current || undefined}>
      <p>
        <span className="tag strong">{spoken(type)}</span> <Message text={message} /> <cite>{citation}</cite>
      </p>
      <ul className="notes">
        {when.map((condition, index) => (
          <li key={index}>
            {index === 0 ? 'When' : 'and'} {condition}
          </li>
        ))}
        {when.length === 0 && <li>Always</li>}
      </ul>
      <p className="hint">
        {name} · {editions.map(spoken).join(', ')}
        {unconfirmed.length > 0 &&
          ` · Not checked against the printed ${unconfirmed.map(spoken).join(' or ')}`}
      </p>
    </li>
  );
}

function Clause({ rules, current }: { rules: readonly Rule[]; current: string }) {
  const terms = new Map(rules.flatMap((rule) => rule.terms).map(({ fact, meaning }) => [fact, meaning]));
  useEffect(() => {
    // After the shell has scrolled the new screen to its top.
    const frame = requestAnimationFrame(() =>
      document.querySelector('.rules [aria-current]')?.scrollIntoView({ block: 'center' }),
    );
    return () => cancelAnimationFrame(frame);
  }, [current]);
  return (
    <>
      <a className="back" href={hrefOf('rules')}>
        <Icon name="back" />
        All rules
      </a>
      <h1>{[...new Set(rules.map(({ title }) => title))].join('; ')}</h1>
      <Card title={counted(rules.length, 'rule')} aside="In Charline's words, not the code's">
        <ul className="plain rules">
          {rules.map((rule) => (
            <RuleEntry key={`${rule.stage}/${rule.name}`} rule={rule} current={rule.name === current} />
          ))}
        </ul>
      </Card>
      <Card title="What the terms mean">
        <dl className="record terms">
          {[...terms].map(([fact, meaning]) => (
            <div key={fact}>
              <dt>{fact}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </Card>
    </>
  );
}

function Index({ rules, search }: { rules: readonly Rule[]; search: string }) {
  const sought = search.toLowerCase().split(/\s+/);
  const found = rules.filter(({ title, citation, message }) =>
    sought.every((word) => `${title} ${citation} ${message}`.toLowerCase().includes(word)),
  );
  const clauses = found
    .filter((rule, place) => found.findIndex((other) => clauseOf(other) === clauseOf(rule)) === place)
    .sort((one, other) => one.title.localeCompare(other.title, 'en', { numeric: true }));
  return (
    <>
      <h1>Rules, by clause</h1>
      <input
        type="search"
        aria-label="Search the rules"
        placeholder="Search, as in: 602.4.2 or shaft"
        value={search}
        onChange={({ target }) => setParameters({ search: target.value })}
      />
      <Card title={counted(clauses.length, 'clause')}>
        <ul className="notes">
          {clauses.map(({ name, title }, place) => (
            <li key={place}>
              <a href={hrefOf('rules', name)}>{title}</a>
            </li>
          ))}
        </ul>
      </Card>
    </>
  );
}

/** The clause of the rule that the address names, or the list of clauses. */
export function RulesScreen() {
  const { item, query } = address.use();
  const answer = useAnswer(loadRules, []);
  const rules = answer.data;
  // Two stages may each have a rule of one name.
  const named = rules?.filter(({ name }) => name === item) ?? [];
  return (
    <div className="page narrow stack">
      {!rules ? (
        <Awaiting answer={answer}>Fetching the rules</Awaiting>
      ) : item && named.length > 0 ? (
        <Clause rules={rules.filter((rule) => named.map(clauseOf).includes(clauseOf(rule)))} current={item} />
      ) : item ? (
        <Empty title={`There is no rule ${item}`}>
          <a href={hrefOf('rules')}>See all rules</a>
        </Empty>
      ) : (
        <Index rules={rules} search={query.get('search') ?? ''} />
      )}
    </div>
  );
}
