import { createHash, timingSafeEqual } from 'node:crypto';
import type { RequestHandler } from 'express';
import { rateLimit } from 'express-rate-limit';
import { Refusal } from '../refusal';
import { isLoopback, type Settings } from '../settings';

const HOST = /^(\[[\da-f:.]+\]|[\w.-]+)(?::(\d+))?$/;

function splitHost(header: string): { name: string; port?: string } {
  const [, name = '', port] = HOST.exec(header.toLowerCase()) ?? [];
  return { name, port };
}

/**
 * Keeps web pages from a server on loopback: one that has pointed its own name at 127.0.0.1 shows in Host,
 * and one that sends a request across sites shows in Origin.
 */
export const ownPagesOnly =
  ({ allowedHosts }: Settings): RequestHandler =>
  ({ headers }, _response, next) => {
    const host = splitHost(headers.host ?? '');
    if (!isLoopback(host.name) && !allowedHosts.includes(host.name))
      throw new Refusal(
        'FORBIDDEN',
        'The Host header is foreign. Address this server as localhost or 127.0.0.1.',
      );
    if (headers.origin !== undefined) {
      const origin = splitHost(headers.origin.replace(/^https?:\/\//, ''));
      const own = isLoopback(origin.name) && origin.port === host.port;
      if (!own && !allowedHosts.includes(origin.name))
        throw new Refusal(
          'FORBIDDEN',
          'The Origin header is foreign. Only pages of this server may call it.',
        );
    }
    next();
  };

/** Digests are of one length, so the comparison takes the same time whatever was sent. */
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

export function requireToken(token: string): RequestHandler {
  const expected = digest(token);
  return ({ headers }, response, next) => {
    const [, sent = ''] = /^Bearer +(.*)$/i.exec(headers.authorization ?? '') ?? [];
    if (timingSafeEqual(digest(sent), expected)) return next();
    response.setHeader('www-authenticate', 'Bearer');
    throw new Refusal('UNAUTHENTICATED', "Send this server's token, as Authorization: Bearer TOKEN.");
  };
}

export const limitRate = ({ requestsPerMinute }: Settings): RequestHandler =>
  rateLimit({
    windowMs: 60_000,
    limit: requestsPerMinute,
    standardHeaders: true,
    legacyHeaders: false,
    // Its checks warn of forwarding headers, which are not trusted here.
    validate: false,
    handler: (_request, _response, next) =>
      next(
        new Refusal(
          'RATE_LIMITED',
          `This address has passed the limit of ${requestsPerMinute} requests a minute. Wait, and try again.`,
        ),
      ),
  });
