import cookies from '@fastify/cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { HttpError } from '../http/errors.ts';
import type { Routes } from '../http/listener.ts';
import { SESSION_COOKIE } from '../http/openapi.ts';

/** A page marks the requests that it makes on its own, so that they keep nobody signed in. */
const BACKGROUND_HEADER = 'befund-background';

/** The caller's session cookie. */
export interface SessionCookie {
  token: string | undefined;
  set(token: string): void;
  clear(): void;
}

/** Prepares a group of routes that a cookie opens: nothing is cached, and no other page calls. */
export async function guardSessions(routes: Routes): Promise<void> {
  await routes.register(cookies);

  routes.addHook('onRequest', async ({ headers }, reply) => {
    reply.headers({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });

    // SameSite alone would trust a page on another port or subdomain, such as the app's.
    const from = headers['sec-fetch-site'];

    if (from === 'cross-site' || from === 'same-site') {
      throw new HttpError(403, 'other-origin', 'Only the portal itself may call this route.');
    }
  });
}

/** `api` is the base URL of the routes. The cookie is sent to no others. */
export function sessionCookie(
  api: string,
  request: FastifyRequest,
  reply: FastifyReply,
): SessionCookie {
  const { protocol, pathname: path } = new URL(api);
  const secure = protocol === 'https:';
  const options = { path, httpOnly: true, sameSite: 'strict', secure } as const;

  return {
    token: sessionTokenOf(request),
    set: (token) => reply.setCookie(SESSION_COOKIE, token, options),
    clear: () => reply.clearCookie(SESSION_COOKIE, options),
  };
}

export function sessionTokenOf(request: FastifyRequest): string | undefined {
  return request.cookies[SESSION_COOKIE];
}

export function isActivity({ headers }: FastifyRequest): boolean {
  return headers[BACKGROUND_HEADER] === undefined;
}

export function signedOut(): HttpError {
  return new HttpError(401, 'signed-out', 'Sign in first.');
}
