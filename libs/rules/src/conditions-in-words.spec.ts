import { conditionsInWords } from './conditions-in-words';
import { listRules } from './load';

test('conditions keep their grouping in words', () => {
  const tight = { fact: 'jointGap', operator: 'lessThanInclusive', value: { fact: 'widestGap' } };
  const sealed = { fact: 'sealed', operator: 'equal', value: true };
  const panel = { fact: 'product', operator: 'in', value: ['clt', 'nlt'] };
  expect(conditionsInWords({ all: [panel, { any: [{ all: [tight, panel] }, { not: sealed }] }] })).toEqual([
    'product is one of clt, nlt',
    '(joint gap is at most widest gap and product is one of clt, nlt), or it is not so that (sealed is true)',
  ]);
});

test('every operator of the shipped rules has words, and every fact a meaning', () => {
  const rules = listRules();
  expect(rules.flatMap(({ when }) => when).filter((line) => !/ (is|includes?) /.test(line))).toEqual([]);
  expect(rules.flatMap(({ terms }) => terms).filter(({ meaning }) => !meaning)).toEqual([]);
});
