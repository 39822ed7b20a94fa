import { getIntrospectionQuery, parse } from 'graphql';
import { measure } from './measure';

const count = (query) => measure(parse(query)).fields;
const nested = (depth) => `${'{ a '.repeat(depth)}${'}'.repeat(depth)}`;
const aliased = (aliases) => `{ ${Array.from({ length: aliases }, (_, index) => `a${index}: a`).join(' ')} }`;

it('counts a fragment each time it is spread', () => {
  // a, b, two spreads, and x and y twice.
  expect(count('{ a { ...F } b { ...F } } fragment F on T { x y }')).toBe(8);
});

it('lets the standard introspection query through', () => {
  expect(count(getIntrospectionQuery({ specifiedByUrl: true, inputValueDeprecation: true }))).toBeLessThan(
    800,
  );
});

it('holds depth to 20, through fragments too', () => {
  expect(count(nested(20))).toBe(20);
  expect(() => count(nested(21))).toThrow('20 levels of depth');
  expect(() => count(`{ a { ...F } } fragment F on T ${nested(20)}`)).toThrow('20 levels of depth');
});

it('holds aliases to 100', () => {
  expect(count(aliased(100))).toBe(100);
  expect(() => count(aliased(101))).toThrow('100 aliases');
});

it('stops expanding fragments that double at each step', () => {
  const doubling = Array.from({ length: 60 }, (_, n) => `fragment F${n} on T { ...F${n + 1} ...F${n + 1} }`);
  expect(() => count(`{ ...F0 } ${doubling.join(' ')}`)).toThrow('3000 fields');
});

it('counts fragments that nothing spreads, since validation reads them', () => {
  expect(() => count(`{ a } fragment F on T { ${'a '.repeat(3000)} }`)).toThrow('3000 fields');
});

it('leaves a fragment that spreads itself to validation', () => {
  expect(count('{ ...F } fragment F on T { a ...F }')).toBe(3);
});
