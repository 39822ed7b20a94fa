const ELEMENTS_AT_A_TIME = 20;
const LIST_START = '\n  "elements": [';

/** The text of `JSON.stringify(value, null, 2)` in pieces. Whole, a large project's would take most of the memory. */
export function* jsonPieces(value: object): Generator<string> {
  const elements: unknown[] = 'elements' in value && Array.isArray(value.elements) ? value.elements : [];
  if (elements.length === 0) return yield `${JSON.stringify(value, null, 2)}\n`;
  const [before, after] = JSON.stringify({ ...value, elements: [] }, null, 2).split(LIST_START);
  yield `${before}${LIST_START}`;
  for (let start = 0; start < elements.length; start += ELEMENTS_AT_A_TIME) {
    // Two lists deep, they are indented as they are in the whole.
    const nested = JSON.stringify([elements.slice(start, start + ELEMENTS_AT_A_TIME)], null, 2);
    yield `${start > 0 ? ',' : ''}${nested.slice('[\n  ['.length, -'\n  ]\n]'.length)}`;
  }
  yield `\n  ${after}\n`;
}

/** Prints no faster than the reader takes it, and stops if the reader leaves. `main` reports why. */
export async function printJson(value: object): Promise<void> {
  for (const piece of jsonPieces(value))
    if (await new Promise((settle) => process.stdout.write(piece, settle))) return;
}
