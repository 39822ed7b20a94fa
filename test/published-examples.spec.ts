import { PUBLICATIONS } from './published';
import { outlasts, predictions } from './published/fire-tests';

describe.each(PUBLICATIONS)('$title', ({ examples }) => {
  it.each(examples)('$title', async ({ figures }) => {
    const compared = await figures();
    expect(compared).not.toEqual([]);
    expect(
      compared.filter(({ published, ours, tolerance }) => !(Math.abs(ours - published) <= tolerance + 1e-9)),
    ).toEqual([]);
  });
});

describe('the eight full-scale CLT tests', () => {
  it('outlast the code route wherever the specimen collapsed', async () => {
    const overestimated = (await predictions()).filter((test) => outlasts(test.code, test));
    expect(overestimated.map(({ name, endedBy }) => [name, endedBy])).toEqual([
      ['Floor 2', 'joint'],
      ['Floor 4', 'joint'],
    ]);
  });

  it("all outlast the Handbook's method", async () => {
    expect((await predictions()).filter((test) => outlasts(test.handbook, test))).toEqual([]);
  });
});
