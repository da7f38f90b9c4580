import type { FastifyReply, FastifyRequest, FastifySchema } from 'fastify';
import { z } from 'zod';
import { HttpError, refusals } from '#platform/http/errors.ts';
import type { RouteGroup, Routes } from '#platform/http/listener.ts';
import {
  guardSessions,
  isActivity,
  sessionCookie,
  sessionTokenOf,
  signedOut,
} from '#platform/sign-in/cookie.ts';
import type { Actor, Role } from './0-ground/actor.ts';
import type { Centre } from './0-ground/context.ts';
import { callerOf } from './0-ground/routing/caller.ts';
import { type Download, dispositionOf, download } from './0-ground/routing/download.ts';
import type { PortalRoute } from './0-ground/routing/route.ts';
import { resumeSession } from './1-setup/staff/sessions.ts';
import { portalRoutes } from './routes.ts';

const A_FILE = {
  description: 'A file.',
  content: { '*/*': { schema: z.string().meta({ format: 'binary' }) } },
};

export function portalApi(centre: Centre): RouteGroup {
  return async (routes) => {
    await guardSessions(routes);
    routes.decorateRequest('actor', null);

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
        cookie: sessionCookie(`${centre.urls().portal}/api`, request, reply),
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
  const actor = await resumeSession(centre, sessionTokenOf(request), isActivity(request));
  if (!actor) throw signedOut();

  if (!roles.some((role) => actor.roles.includes(role))) {
    throw new HttpError(403, 'missing-role', `This needs the role ${roles.join(' or ')}.`);
  }

  request.setDecorator('actor', actor);
}
