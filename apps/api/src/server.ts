import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { limitRate, ownPagesOnly, requireToken } from './http/access';
import { drainer } from './http/drain';
import { ErrorsFilter } from './http/errors.filter';
import { HttpModule } from './http/http.module';
import { securityHeaders, servePages } from './http/pages';
import { REQUEST_LIMITS } from './limits';
import type { Settings } from './settings';
import { Store } from './store';

export interface RunningServer {
  readonly url: string;
  /** What is wrong with the embedded store, if anything is. */
  readonly warning?: string;
  /** Takes no more requests, finishes those in flight, and closes the workers and the store. */
  stop(): Promise<void>;
}

const API_PATHS = ['/graphql', '/narrative'];

/** Node's 5 s would close a connection just as a busy script or a proxy sends its next request on it. */
const KEEP_ALIVE_MILLISECONDS = 125_000;

const LISTEN_FAULTS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'the port is already in use. Stop the other program, or choose another port with --port',
  EACCES: 'permission is denied. Choose a port above 1023 with --port',
  EADDRNOTAVAIL: 'that is not an address of this machine',
  ENOTFOUND: 'that host name is not known',
};

function addMiddleware(app: NestExpressApplication, settings: Settings): void {
  app.use(securityHeaders());
  if (settings.loopback) app.use(ownPagesOnly(settings));
  app.use(limitRate(settings));
  servePages(app);
  // The token is checked before any of the body is read.
  if (settings.token !== undefined) app.use(API_PATHS, requireToken(settings.token));
  app.useBodyParser('raw', {
    type: ({ url = '' }) => API_PATHS.some((path) => url.toLowerCase().startsWith(path)),
    limit: REQUEST_LIMITS.bodyBytes,
  });
  app.useGlobalFilters(new ErrorsFilter());
}

/** A team that set MONGODB_URI must not be served without its records; one person's calculations need none. */
async function checkStore(store: Store): Promise<string | undefined> {
  const { kind, ok, message } = await store.assemblies.health();
  if (ok) return message;
  if (kind === 'mongodb') throw new Error(message);
  return `${message} Calculations will run without your own test records.`;
}

function addressOf(server: Server): string {
  const { address, family, port } = server.address() as AddressInfo;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}

export async function startServer(settings: Settings): Promise<RunningServer> {
  const app = await NestFactory.create<NestExpressApplication>(HttpModule.with(settings), {
    logger: false,
    abortOnError: false,
    bodyParser: false,
  });
  addMiddleware(app, settings);
  const server = app.getHttpServer();
  server.keepAliveTimeout = KEEP_ALIVE_MILLISECONDS;
  const drain = drainer(server);
  try {
    const warning = await checkStore(app.get(Store));
    await app.listen(settings.port, settings.host);
    return { url: addressOf(server), warning, stop: () => drain().then(() => app.close()) };
  } catch (error) {
    await app.close();
    const fault = LISTEN_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
    throw fault ? new Error(`cannot listen on ${settings.host}, port ${settings.port}: ${fault}.`) : error;
  }
}
