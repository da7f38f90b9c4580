import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Log } from '../base/log.ts';
import { errorHandler, HttpError, refusals, withoutBody } from '../http/errors.ts';
import type { RouteGroup } from '../http/listener.ts';
import type { FileCache } from './cache.ts';

export const CACHE_CONTROL = 'public,max-age=300';

const response = {
  200: z.unknown().describe('The file, with one ETag.'),
  ...refusals({ 304: 'If-None-Match names the ETag.', 404: 'No such file.' }, z.undefined()),
};

/** Serves the published files at these route patterns. Each pattern has a summary. */
export function fileRoutes(
  cache: FileCache,
  patterns: Record<string, string>,
  log: Log,
): RouteGroup {
  // Fastify's way of sending costs more than all else that a request for a file needs.
  async function serve({ url, headers }: FastifyRequest, reply: FastifyReply): Promise<void> {
    const query = url.indexOf('?');
    const file = await cache(query < 0 ? url : url.slice(0, query));
    if (!file) throw new HttpError(404, 'not-found', 'There is no such file.');

    const { type, etag, content } = file;
    const { raw } = reply.hijack();
    const always = ['etag', etag, 'cache-control', CACHE_CONTROL];

    if (headers['if-none-match']?.includes(etag) || headers['if-none-match'] === '*') {
      raw.writeHead(304, always).end();
    } else {
      always.push('content-type', type, 'content-length', String(content.length));
      raw.writeHead(200, always).end(content);
    }
  }

  return async (routes) => {
    routes.setErrorHandler(errorHandler(log, withoutBody));

    for (const [url, summary] of Object.entries(patterns)) {
      routes.get(url, { schema: { summary, response }, exposeHeadRoute: false }, serve);
      routes.head(url, { schema: { hide: true } }, serve);
    }
  };
}
