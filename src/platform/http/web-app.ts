import { join, sep } from 'node:path';
import { z } from 'zod';
import { SetupError } from '../base/errors.ts';
import { readJsonFile } from '../base/files.ts';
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
 * knows: each gets the page, and everything else stays a 404. `home` is a path such as `/hotline`.
 */
export function webApp(folder: string, home = ''): RouteGroup {
  return async (routes) => {
    const screens = readJsonFile(join(folder, 'screens.json'), z.array(z.string()));
    if (!screens) throw new SetupError('not-built', `${folder} is not built. Run "npm run build".`);

    await routes.register(import('@fastify/helmet'), {
      contentSecurityPolicy: { useDefaults: false, directives: CONTENT_POLICY },
      strictTransportSecurity: { includeSubDomains: false },
      xFrameOptions: { action: 'deny' },
    });

    await routes.register(import('@fastify/static'), {
      root: folder,
      prefix: `${home}/`,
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

    const urls = screens.flatMap((screen) => [`${home}/${screen}`, `${home}/${screen}/*`]);

    for (const url of home ? [home, ...urls] : urls) {
      routes.get(url, { schema: { hide: true } }, (_request, reply) =>
        reply.sendFile('index.html'),
      );
    }
  };
}
