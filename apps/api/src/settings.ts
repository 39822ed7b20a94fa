import { BlockList, isIP } from 'node:net';
import { REQUEST_LIMITS } from './limits';

export interface ServeOptions {
  readonly port?: string;
  readonly host?: string;
  readonly allowHost?: readonly string[];
}

export interface Settings {
  readonly port: number;
  readonly host: string;
  readonly loopback: boolean;
  readonly token?: string;
  /** Names by which a reverse proxy reaches a server on loopback. */
  readonly allowedHosts: readonly string[];
  readonly requestsPerMinute: number;
}

/** What Nest injects the settings by. */
export const SETTINGS = Symbol('settings');

const DEFAULT_PORT = '4000';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8, 'ipv4');
LOOPBACK.addAddress('::1', 'ipv6');

const withoutBrackets = (host: string): string => host.replace(/^\[(.*)\]$/, '$1');

export function isLoopback(host: string): boolean {
  if (host === '127.0.0.1' || host.toLowerCase() === 'localhost') return true;
  const address = withoutBrackets(host);
  const family = isIP(address);
  return family !== 0 && LOOPBACK.check(address, family === 4 ? 'ipv4' : 'ipv6');
}

function wholeNumber(name: string, typed: string, least: number, most: number): number {
  const value = /^\d+$/.test(typed.trim()) ? Number(typed) : NaN;
  if (value >= least && value <= most) return value;
  throw new Error(`${name} is "${typed}". Give a whole number from ${least} to ${most}.`);
}

/** The server's settings from its options and the environment. Throws where they would leave it open. */
export function readSettings(options: ServeOptions, env: NodeJS.ProcessEnv): Settings {
  const host = withoutBrackets(options.host ?? '127.0.0.1');
  const loopback = isLoopback(host);
  const token = env.CHARLINE_TOKEN?.trim() || undefined;
  const allowedHosts = (options.allowHost ?? []).map((name) => name.toLowerCase());
  const shared = loopback ? allowedHosts[0] : host;
  if (shared !== undefined && token === undefined)
    throw new Error(
      `other machines could reach a server at "${shared}", so it needs CHARLINE_TOKEN. Set that to a long random text.`,
    );
  if (token !== undefined && !/^[ -~]+$/.test(token))
    throw new Error('CHARLINE_TOKEN has characters that an HTTP header cannot carry. Keep to plain ASCII.');
  const usualRate = loopback ? REQUEST_LIMITS.perMinuteOnLoopback : REQUEST_LIMITS.perMinuteOnNetwork;
  return {
    port: wholeNumber(options.port ? '--port' : 'PORT', options.port || env.PORT || DEFAULT_PORT, 0, 65_535),
    host,
    loopback,
    token,
    allowedHosts,
    requestsPerMinute: env.CHARLINE_RATE_LIMIT
      ? wholeNumber('CHARLINE_RATE_LIMIT', env.CHARLINE_RATE_LIMIT, 1, 1e9)
      : usualRate,
  };
}
