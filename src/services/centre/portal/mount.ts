import cookies from '@fastify/cookie';
import type { FastifyReply, FastifyRequest, FastifySchema } from 'fastify';
import { z } from 'zod';
import { HttpError, refusals } from '../../../platform/http/errors.ts';
import type { RouteGroup, Routes } from '../../../platform/http/listener.ts';
import { SESSION_COOKIE } from '../../../platform/http/openapi.ts';
import type { Centre } from '../context.ts';
import type { Actor } from '../staff/accounts.ts';
import type { Role } from '../staff/roles.ts';
import { resumeSession } from '../staff/sessions.ts';
import { callerOf } from './caller.ts';
import { type Download, dispositionOf, download } from './download.ts';
import type { PortalRoute, SessionCookie } from './route.ts';
import { portalRoutes } from './table.ts';

/** The portal marks the requests that it makes on its own, so that they keep nobody signed in. */
const BACKGROUND_HEADER = 'befund-background';

const A_FILE = {
  description: 'A file.',
  content: { '*/*': { schema: z.string().meta({ format: 'binary' }) } },
};

export function portalApi(centre: Centre): RouteGroup {
  return async (routes) => {
    await routes.register(cookies);
    routes.decorateRequest('actor', null);

    routes.addHook('onRequest', async (request, reply) => {
      reply.headers({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
      refuseOtherOrigins(request);
    });

    for (const [key, route] of Object.entries<PortalRoute>(portalRoutes)) {
      mount(routes, centre, key, route);
    }
  };
}

function mount(routes: Routes, centre: Centre, key: string, route: PortalRoute): void {
  const [method = '', url = ''] = key.split(' ');
  const { roles } = route;

  routes.route({
    method,
    url,
    schema: schemaOf(route),
    bodyLimit: route.bodyLimit,

    // Before the body is read: a stranger learns nothing of what would have been valid.
    onRequest: roles ? async (request) => admit(centre, request, roles) : [],

    async handler(request, reply) {
      const answer = await route.handle({
        centre,
        caller: callerOf(request, centre.settings.proxies),
        cookie: sessionCookie(centre, request, reply),
        actor: request.getDecorator<Actor>('actor'),
        params: request.params,
        query: request.query,
        body: request.body,
      });

      return route.answer === download ? sendFile(reply, download.parse(answer)) : answer;
    },
  });
}

function sendFile(reply: FastifyReply, file: Download): FastifyReply {
  return reply
    .type(file.type)
    .header('content-disposition', dispositionOf(file))
    .send(Buffer.from(file.bytes));
}

function schemaOf(route: PortalRoute): FastifySchema {
  const { summary, roles, params, query, body, answer } = route;
  const forStaff: Record<number, string> = {
    401: 'Not signed in.',
    403: 'The account lacks the role.',
  };

  return {
    summary,
    ...(roles && {
      description: `For the roles ${roles.join(', ')}.`,
      security: [{ session: [] }],
    }),
    ...(params && { params }),
    ...(query && { querystring: query }),
    ...(body && { body }),
    response: {
      200: answer === download ? A_FILE : answer,
      ...refusals({ 400: 'The request is malformed.', ...(roles && forStaff), ...route.refusals }),
    },
  };
}

async function admit(
  centre: Centre,
  request: FastifyRequest,
  roles: readonly Role[],
): Promise<void> {
  const isActivity = request.headers[BACKGROUND_HEADER] === undefined;
  const actor = await resumeSession(centre, request.cookies[SESSION_COOKIE], isActivity);
  if (!actor) throw new HttpError(401, 'signed-out', 'Sign in first.');

  if (!roles.some((role) => actor.roles.includes(role))) {
    throw new HttpError(403, 'missing-role', `This needs the role ${roles.join(' or ')}.`);
  }

  request.setDecorator('actor', actor);
}

/** SameSite alone would trust a page on another port or subdomain, such as the app's. */
function refuseOtherOrigins({ headers }: FastifyRequest): void {
  const from = headers['sec-fetch-site'];

  if (from === 'cross-site' || from === 'same-site') {
    throw new HttpError(403, 'other-origin', 'Only the portal itself may call this route.');
  }
}

function sessionCookie(
  centre: Centre,
  request: FastifyRequest,
  reply: FastifyReply,
): SessionCookie {
  const secure = centre.urls().portal.startsWith('https:');
  const options = { path: '/api', httpOnly: true, sameSite: 'strict', secure } as const;

  return {
    token: request.cookies[SESSION_COOKIE],
    set: (token) => reply.setCookie(SESSION_COOKIE, token, options),
    clear: () => reply.clearCookie(SESSION_COOKIE, options),
  };
}
