import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Engine } from 'json-rules-engine';
import { evaluate } from '../dist/index.js';
import { oddlySized, project } from './inputs.mjs';
import { milliseconds, ratio, sideBySide } from './timing.mjs';

const ELEMENTS = 5_000;
const ENGINE_RUNS = 1_000;

// Otherwise the engine would be slowed by collecting the evaluation's result, which would flatter the ratio.
setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

const rules = Array.from({ length: 100 }, (_, at) => ({
  conditions: {
    all: [
      { fact: 'kind', operator: 'equal', value: at % 2 ? 'beam' : 'floor' },
      { fact: 'minutes', operator: 'greaterThan', value: at },
      { fact: 'type', operator: 'in', value: ['IV-B', 'IV-C'] },
    ],
  },
  event: { type: `rule-${at}` },
}));

export async function evaluation() {
  const engine = new Engine(rules);
  let [seed, failing, next] = [0, 0];
  const preparing = (make) => () => {
    next = make(ELEMENTS, ++seed);
    collect();
  };
  const prepare = preparing(project);
  const evaluateNext = async () => {
    const result = await evaluate(next);
    JSON.stringify(result);
    failing = result.elements.filter(({ status }) => status === 'not-satisfied').length;
  };
  const runEngine = async () => {
    for (let run = 0; run < ENGINE_RUNS; run++)
      await engine.run({ kind: 'beam', minutes: run % 120, type: 'IV-C' });
  };
  // The first pass of each pays for its compilation, so it is reported apart, with no limit.
  const first = [await milliseconds(evaluateNext, prepare), await milliseconds(runEngine, prepare)];
  const warm = await sideBySide([evaluateNext, runEngine], { runs: 7, prepare });
  const name = `An element (${Math.round((100 * failing) / ELEMENTS)}% failing) / a run of 100 rules`;
  const odd = await sideBySide([evaluateNext, runEngine], { runs: 3, prepare: preparing(oddlySized) });
  const line = (name, [ours, bare], limit) => ratio(name, ours / ELEMENTS, bare / ENGINE_RUNS, limit);
  return [
    line(name, warm, 0.5),
    line('The same, in the first pass of a process', first),
    line('The same, with no two glulam or CLT sizes alike', odd),
  ];
}
