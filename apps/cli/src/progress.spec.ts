import { withProgress } from './progress';

/** What a stream is sent by a run of four steps, each of `milliseconds` on a fake clock. */
async function written(isTTY, milliseconds) {
  const writes = [];
  const work = async (onProgress) => {
    for (const done of [1, 2, 3, 4]) {
      jest.advanceTimersByTime(milliseconds);
      onProgress?.(done, 4);
    }
  };
  await withProgress(work, { isTTY, write: (text) => writes.push(text) > 0 });
  return writes;
}

beforeEach(() => {
  jest.useFakeTimers();
  jest.replaceProperty(process, 'env', { TERM: 'xterm' });
});

test('a long run on a terminal draws a bar, and takes it away', async () => {
  const writes = await written(true, 1000);
  expect(writes[1]).toBe('\r\x1b[KChecking [############............] 2 of 4');
  expect(writes.at(-1)).toBe('\r\x1b[K');
});

test('a short run, or one into a file, shows nothing', async () => {
  expect(await written(true, 10)).toEqual([]);
  expect(await written(false, 1000)).toEqual([]);
});
