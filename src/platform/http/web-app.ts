import { join, sep } from 'node:path';
import helmet from '@fastify/helmet';
import fastifyStatic from '@fastify/static';
import { z } from 'zod';
import { SetupError } from '../errors.ts';
import { readJsonFile } from '../files.ts';
import type { RouteGroup } from './listener.ts';

/** Nothing from third parties, no inline code, no framing. The QR reader is WebAssembly. */
const CONTENT_POLICY = {
  defaultSrc: ["'self'"],
  scriptSrc: ["'self'", "'wasm-unsafe-eval'"],
  imgSrc: ["'self'", 'data:', 'blob:'],
  objectSrc: ["'none'"],
  baseUri: ["'none'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
};

/**
 * Serves a built single-page app. Its `screens.json` lists the first path segments that its router
 * knows: each gets the page, and everything else stays a 404.
 */
export function webApp(folder: string): RouteGroup {
  return async (routes) => {
    const screens = readJsonFile(join(folder, 'screens.json'), z.array(z.string()));
    if (!screens) throw new SetupError('not-built', `${folder} is not built. Run "npm run build".`);

    await routes.register(helmet, {
      contentSecurityPolicy: { useDefaults: false, directives: CONTENT_POLICY },
      strictTransportSecurity: { includeSubDomains: false },
      xFrameOptions: { action: 'deny' },
    });

    await routes.register(fastifyStatic, {
      root: folder,
      wildcard: false,
      preCompressed: true,
      globIgnore: ['**/*.br', '**/*.gz'],
      cacheControl: false,
      setHeaders(reply, path) {
        // The names of assets change with their content.
        const isAsset = path.startsWith(join(folder, 'assets') + sep);
        reply.header('cache-control', isAsset ? 'public, max-age=31536000, immutable' : 'no-cache');
      },
    });

    for (const url of screens.flatMap((screen) => [`/${screen}`, `/${screen}/*`])) {
      routes.get(url, { schema: { hide: true } }, (_request, reply) =>
        reply.sendFile('index.html'),
      );
    }
  };
}
