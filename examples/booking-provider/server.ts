import Fastify from 'fastify';
import type { Provider } from './bookings.ts';
import { addPages } from './pages.ts';
import { addProtocolRoutes } from './protocol-routes.ts';
import { createSigner } from './signer.ts';
import { connect } from './validation-service.ts';

export interface ProviderOptions {
  /** The two files of `befund tickets add-provider --out`. */
  cert: string;
  key: string;
  validationUrl: string;
  port: number;
}

export async function startProvider(
  options: ProviderOptions,
): Promise<{ url: string; provider: Provider; close(): Promise<void> }> {
  const app = Fastify({ forceCloseConnections: true });
  const signer = createSigner(options.cert, options.key);

  const provider: Provider = {
    url: () => app.listeningOrigin,
    signer,
    service: await connect(options.validationUrl, signer),
    bookings: new Map(),
  };

  app.addContentTypeParser(
    ['application/jwt', 'application/x-www-form-urlencoded'],
    { parseAs: 'string' },
    (_request, text, done) => done(null, text),
  );

  addProtocolRoutes(app, provider);
  addPages(app, provider);

  const url = await app.listen({ host: '127.0.0.1', port: options.port });
  return { url, provider, close: () => app.close() };
}
