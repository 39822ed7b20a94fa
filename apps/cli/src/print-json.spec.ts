import { jsonPieces } from './print-json';

describe('jsonPieces', () => {
  it.each([0, 1, 20, 45])('joins to the text of the whole, with %i elements', (length) => {
    const elements = Array.from({ length }, (_, id) => ({ id, elements: [], routes: [{ checks: [id] }] }));
    const value = { name: '\n  "elements": [', inner: { elements: [] }, elements, last: null };
    expect([...jsonPieces(value)].join('')).toBe(`${JSON.stringify(value, null, 2)}\n`);
  });
});
