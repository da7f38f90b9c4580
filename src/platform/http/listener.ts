import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { createServer as createHttpServer } from 'node:http';
import { createServer as createHttpsServer, Server as HttpsServer } from 'node:https';
import { isIPv6 } from 'node:net';
import type { SecureContextOptions } from 'node:tls';
import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { seconds } from '#protocol/lib/time.ts';
import { codeOf, reasonOf, SetupError } from '../base/errors.ts';
import type { Log } from '../base/log.ts';
import type { Identity } from '../tls/authority.ts';
import { asJson, errorHandler, HttpError } from './errors.ts';
import { describeRoutes } from './openapi.ts';
import { ZOD_SCHEMAS } from './schemas.ts';
import { refuseUnknownRoutes } from './unknown-routes.ts';

const DEFAULT_BODY_LIMIT = 64 * 1024;
const REQUEST_TIMEOUT = seconds(60);

/** Longer than the 60 seconds for which load balancers usually keep a connection. */
const KEEP_ALIVE = seconds(72);

/** How long a shutdown waits for accepted requests before it cuts their connections. */
const SHUTDOWN_GRACE = seconds(20);

/** Where a service adds its routes. A route's one zod schema validates, types and documents it. */
export type Routes = FastifyInstance<
  Server,
  IncomingMessage,
  ServerResponse,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** A group of routes, with its own hooks and error style. */
export type RouteGroup = (routes: Routes) => Promise<void>;

/** `ca` only decides whether a caller's socket counts as `authorized`. */
export type MutualTls = Identity & Pick<SecureContextOptions, 'ca' | 'minVersion' | 'passphrase'>;

/** Is told of each answer. `route` is the method with the route's pattern. */
export type RequestWatcher = (route: string, status: number, milliseconds: number) => void;

export interface ListenerOptions {
  name: string;
  title: string;
  log: Log;
  groups: RouteGroup[];

  /** How the operator chooses its port. Default: `--port`. */
  portSetting?: string;

  /** Serves TLS and asks for a client certificate. Each route group decides whom it admits. */
  mutualTls?: MutualTls | undefined;

  /** Serves TLS for browsers, which must not be asked for a certificate. */
  https?: Identity | undefined;
  watch?: RequestWatcher | undefined;
}

export interface Listener {
  /** Returns the port, which is a free one if `port` is 0. */
  listen(host: string, port: number): Promise<number>;

  /** Shows new connections another certificate. It replaces all of `https` or `mutualTls`. */
  present(identity: Identity): void;

  /** Takes no more connections, and finishes the requests that it has accepted. */
  close(): Promise<void>;
}

export async function createListener(options: ListenerOptions): Promise<Listener> {
  const log = options.log.child({ listener: options.name });

  // Loaded here, because most commands open services and never listen.
  const { default: Fastify } = await import('fastify');

  const app = Fastify({
    bodyLimit: DEFAULT_BODY_LIMIT,
    return503OnClosing: true,
    schemaController: ZOD_SCHEMAS,
    serverFactory: (handler) => createServer(handler, options),

    // Fastify's own answer would repeat the URL.
    frameworkErrors: (_error, _request, reply) =>
      asJson(reply, new HttpError(400, 'bad-request', 'The URL is malformed.')),
  }).withTypeProvider<ZodTypeProvider>();

  app.setErrorHandler(errorHandler(log, asJson));
  app.removeContentTypeParser('text/plain');

  if (options.watch) watchRequests(app, options.watch);
  refuseUnknownRoutes(app);
  if (log.isLevelEnabled('debug')) logRequests(app, log);

  describeRoutes(app, options.title);
  for (const group of options.groups) await app.register(group);

  return {
    listen: (host, port) => listen(app, options, host, port),
    close: () => close(app),

    present(identity) {
      if (app.server instanceof HttpsServer) app.server.setSecureContext(identity);
    },
  };
}

export function urlOf(scheme: 'http' | 'https', host: string, port: number): string {
  return `${scheme}://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** Where this machine itself reaches a port that listens on `host`. */
export function ownAddress(host: string): string {
  return ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host;
}

function createServer(
  handler: (request: IncomingMessage, response: ServerResponse) => void,
  { https, mutualTls: identity }: ListenerOptions,
): Server {
  const limits = { requestTimeout: REQUEST_TIMEOUT, keepAliveTimeout: KEEP_ALIVE };
  if (https) return createHttpsServer({ ...limits, ...https }, handler);
  if (!identity) return createHttpServer(limits, handler);

  // Callers are admitted by fingerprint and not by chain, so the handshake lets any certificate
  // through. A stranger then gets a status that says what is wrong, instead of a cut connection.
  const tls = { ...identity, requestCert: true, rejectUnauthorized: false };
  return createHttpsServer({ ...limits, ...tls }, handler);
}

function watchRequests(app: Routes, watch: RequestWatcher): void {
  app.addHook('onResponse', ({ method, routeOptions: { url } }, reply, done) => {
    watch(url ? `${method} ${url}` : 'unknown', reply.statusCode, reply.elapsedTime);
    done();
  });
}

/** The route's pattern and never the URL, a header or the caller's address (S1). */
function logRequests(app: Routes, log: Log): void {
  app.addHook('onResponse', async ({ method, routeOptions }, reply) => {
    log.debug({ method, route: routeOptions.url, status: reply.statusCode }, 'request');
  });
}

async function listen(
  app: Routes,
  { name, portSetting = '--port' }: ListenerOptions,
  host: string,
  port: number,
): Promise<number> {
  await app.ready();

  try {
    await app.listen({ host, port });
  } catch (cause) {
    const reason =
      codeOf(cause) === 'EADDRINUSE'
        ? `it is in use. Choose another with ${portSetting}`
        : reasonOf(cause);

    throw new SetupError('listen', `Cannot open the ${name} port ${port} on ${host}: ${reason}.`);
  }

  const address = app.server.address();
  return typeof address === 'object' && address ? address.port : port;
}

async function close(app: Routes): Promise<void> {
  // Node closes only the connections that are idle now, not those that fall idle later.
  const sweeper = setInterval(() => app.server.closeIdleConnections(), 20);
  const deadline = setTimeout(() => app.server.closeAllConnections(), SHUTDOWN_GRACE);

  try {
    await app.close();
  } finally {
    clearInterval(sweeper);
    clearTimeout(deadline);
  }
}
