import { Engine } from 'json-rules-engine';
import { evaluate } from '../dist/index.js';
import { project } from './inputs.mjs';
import { milliseconds, ratio, sideBySide } from './timing.mjs';

const ELEMENTS = 5_000;
const ENGINE_RUNS = 300;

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
  const projects = [1, 2, 3, 4, 5, 6].map((seed) => project(ELEMENTS, seed));
  let failing = 0;
  const evaluateNext = async () => {
    const result = await evaluate(projects.pop());
    JSON.stringify(result);
    failing = result.elements.filter(({ status }) => status === 'not-satisfied').length;
  };
  const runEngine = async () => {
    for (let run = 0; run < ENGINE_RUNS; run++)
      await engine.run({ kind: 'beam', minutes: run % 120, type: 'IV-C' });
  };
  // The first pass of each pays for its compilation, so it is reported apart.
  const first = [await milliseconds(evaluateNext), await milliseconds(runEngine)];
  const warm = await sideBySide([evaluateNext, runEngine], { runs: projects.length });
  const line = (name, [ours, bare]) => ratio(name, ours / ELEMENTS, bare / ENGINE_RUNS, 0.5);
  return [
    line(`An element (${Math.round((100 * failing) / ELEMENTS)}% failing) / a run of 100 rules`, warm),
    line('The same, in the first pass of a process', first),
  ];
}
