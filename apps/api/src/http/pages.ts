import { packagePath } from '@charline/knowledge';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { RequestHandler } from 'express';
import helmet from 'helmet';

/** Pages may load nothing from outside. Inline styles are for the narrative's preview and the explorer's editor. */
export const securityHeaders = (): RequestHandler =>
  helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        scriptSrc: ["'self'"],
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:', 'blob:'],
        fontSrc: ["'self'", 'data:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    xFrameOptions: { action: 'deny' },
    referrerPolicy: { policy: 'same-origin' },
    // The server speaks plain HTTP; whatever adds TLS in front of it decides this.
    strictTransportSecurity: false,
  });

/** A browser that opens `/graphql` is given the explorer. */
const explorerForBrowsers: RequestHandler = (request, _response, next) => {
  if (request.method === 'GET' && /^\/graphql\/?$/.test(request.url) && request.accepts('html'))
    request.url = '/explorer/index.html';
  next();
};

/** The web app and the explorer. They hold no data, so they need no token. */
export function servePages(app: NestExpressApplication): void {
  app.use(explorerForBrowsers);
  app.useStaticAssets(packagePath('dist', 'explorer'), { prefix: '/explorer' });
  app.useStaticAssets(packagePath('dist', 'web'));
}
