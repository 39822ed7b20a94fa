import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { COMMAND, node, storeAt, written } from './command.mjs';
import { project, records } from './inputs.mjs';
import { milliseconds, ratio, sideBySide } from './timing.mjs';

const EVALUATE = `query ($project: ProjectInput!) { evaluate(project: $project) { status elements {
  id status recommended required { minutes } routes { id status enduranceMinutes checks { id ratio } remedies { message } }
} } }`;
const SEARCH =
  'query ($text: String) { assemblies(search: $text, first: 20) { totalCount nodes { id title } } }';
const NARRATIVE =
  'query ($project: ProjectInput!) { narrative(project: $project, format: PDF) { __typename } }';
const SEARCHES = ['2 hour 5-ply exposed CLT floor', 'clt wall', 'example mill', '3-ply roof V2'];

/** A reply slower than this is no longer felt as prompt. */
const PROMPT_MILLISECONDS = 250;

export async function withServer(env, use) {
  const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0'], {
    env,
    stdio: ['ignore', 'pipe', 2],
  });
  const exit = once(server, 'exit');
  try {
    const [url] = /http:\S+/.exec(await Promise.race([once(server.stdout, 'data'), exit]));
    return await use(async (query, variables) => {
      const response = await fetch(`${url}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ query, variables }),
      });
      const text = await response.text();
      if (!text.startsWith('{"data"')) throw new Error(text.slice(0, 500));
    }, server.pid);
  } finally {
    server.kill();
    await exit;
  }
}

/** The slowest reply to one element, asked again and again while `heavy` runs. */
async function slowestBeside(name, heavy, light) {
  let [running, slowest] = [true, 0];
  const total = milliseconds(heavy).finally(() => (running = false));
  for (let run = 0; running; run++) {
    slowest = Math.max(slowest, await milliseconds(() => light(run)));
    await new Promise((resume) => setTimeout(resume, 20));
  }
  const detail = `which takes ${((await total) / 1000).toFixed(1)} s`;
  return { name: `Slowest reply in ms beside ${name}`, detail, value: slowest, limit: PROMPT_MILLISECONDS };
}

export async function requests(folder) {
  const { elements, ...rest } = project(3_000);
  return withServer(storeAt(folder, 'served'), async (ask) => {
    const one = (run) => ask(EVALUATE, { project: { ...rest, elements: [elements[run % elements.length]] } });
    const [element, bare] = await sideBySide([one, () => ask('{ __typename }')], {
      runs: 1_500,
      warmUps: 1_500,
    });
    const [small, large] = [{ project: project(200) }, { project: project(5_000) }];
    return [
      ratio('One element over GraphQL / { __typename }', element, bare, 3),
      await slowestBeside('a 200-element PDF', () => ask(NARRATIVE, small), one),
      await slowestBeside('5,000 elements', () => ask(EVALUATE, large), one),
    ];
  });
}

export async function searches(folder) {
  const env = storeAt(folder, 'searched');
  node([COMMAND, 'assemblies', 'import', written(folder, 'tests.json', records(10_000))], env);
  const [search, bare] = await withServer(env, (ask) =>
    sideBySide(
      [(run) => ask(SEARCH, { text: SEARCHES[run % SEARCHES.length] }), () => ask('{ __typename }')],
      {
        runs: 200,
        warmUps: 200,
      },
    ),
  );
  return [ratio('Search of 10,000 records / { __typename }', search, bare, 20)];
}
