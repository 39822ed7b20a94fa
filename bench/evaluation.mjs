import { Engine } from 'json-rules-engine';
import { evaluate } from '../dist/index.js';
import { project } from './inputs.mjs';
import { ratio, sideBySide } from './timing.mjs';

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
  const projects = [1, 2, 3].map((seed) => project(ELEMENTS, seed));
  let failing = 0;
  const [ours, bare] = await sideBySide(
    [
      async (run) => {
        const result = await evaluate(projects[run]);
        JSON.stringify(result);
        failing = result.elements.filter(({ status }) => status === 'not-satisfied').length;
      },
      async () => {
        for (let run = 0; run < ENGINE_RUNS; run++)
          await engine.run({ kind: 'beam', minutes: run % 120, type: 'IV-C' });
      },
    ],
    { runs: projects.length },
  );
  const share = Math.round((100 * failing) / ELEMENTS);
  return [
    ratio(`An element (${share}% failing) / a run of 100 rules`, ours / ELEMENTS, bare / ENGINE_RUNS, 0.5),
  ];
}
