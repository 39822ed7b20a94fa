import { once } from 'node:events';
import type { Command } from 'commander';
import type { ServeOptions } from '../../../api/src/settings';

/** Resolves on the first signal to stop. Nothing listens for a second, which ends the process at once. */
async function signalToStop(): Promise<void> {
  const heard = new AbortController();
  await Promise.race(['SIGINT', 'SIGTERM'].map((name) => once(process, name, { signal: heard.signal })));
  heard.abort();
}

export function defineServe(program: Command): void {
  program
    .command('serve')
    .description('serve the web app at /, GraphQL and its explorer at /graphql, and /health')
    .option('--port <number>', 'the port, or 0 for any free one (default: PORT, or 4000)')
    .option(
      '--host <address>',
      'the address to listen on (default: 127.0.0.1); all but loopback need CHARLINE_TOKEN',
    )
    .option(
      '--allow-host <name...>',
      'names that a reverse proxy on this machine serves it by; needs CHARLINE_TOKEN',
    )
    .action(async (options: ServeOptions) => {
      const { readSettings } = await import('../../../api/src/settings.js');
      const settings = readSettings(options, process.env);
      // In any other mode graphql-js slows every type test, to look for a second copy of itself.
      process.env.NODE_ENV ??= 'production';
      const { startServer } = await import('../../../api/src/server.js');
      const server = await startServer(settings);
      const stopping = signalToStop();
      if (server.warning) process.stderr.write(`charline: ${server.warning}\n`);
      process.stdout.write(
        `Charline is running at ${server.url}\nGraphQL and its explorer: ${server.url}/graphql\nPress Ctrl+C to stop.\n`,
      );
      await stopping;
      await server.stop();
    });
}
