import type { FastifyReply, FastifyRequest } from 'fastify';
import { refusals } from '#platform/http/errors.ts';
import type { RouteGroup, Routes } from '#platform/http/listener.ts';
import {
  guardSessions,
  isActivity,
  type SessionCookie,
  sessionCookie,
  sessionTokenOf,
  signedOut,
} from '#platform/sign-in/cookie.ts';
import { SIGN_IN_REFUSALS, signInBody } from '#platform/sign-in/credentials.ts';
import { INVITATION_REFUSALS, joinBody, tokenBody } from '#platform/sign-in/invitations.ts';
import { authenticatorFor } from '#platform/sign-in/second-factor.ts';
import { endSession, holderOfSession } from '#platform/sign-in/sessions.ts';
import { type Account, usableAccount } from './accounts.ts';
import { HOME, type Hotline } from './context.ts';
import { issue } from './issuing.ts';
import { installation, invitation, issued, nothing, session, teleTanBody } from './schemas.ts';
import { join, requireInvitation, signIn } from './sign-in.ts';

const API = `${HOME}/api`;
const MALFORMED = { 400: 'The request is malformed.' };
const SIGNED_OUT = { 401: 'Not signed in.' };

export function hotlineApi(hotline: Hotline): RouteGroup {
  return async (routes) => {
    await guardSessions(routes);

    signInRoutes(routes, hotline);
    invitationRoutes(routes, hotline);
    await routes.register(staffRoutes(hotline));
  };
}

function signInRoutes(routes: Routes, hotline: Hotline): void {
  const about = { summary: "What the hotline's sign-in shows", response: { 200: installation } };

  routes.get(`${API}/installation`, { schema: about }, () => ({ training: hotline.training }));

  const schema = {
    summary: 'Sign in to the hotline',
    body: signInBody,
    response: { 200: nothing, ...refusals({ ...MALFORMED, ...SIGN_IN_REFUSALS }) },
  };

  routes.post(`${API}/session`, { schema }, async (request, reply) => {
    cookieOf(hotline, request, reply).set(await signIn(hotline, request.body));
    return {};
  });
}

function invitationRoutes(routes: Routes, hotline: Hotline): void {
  const refused = refusals({ ...MALFORMED, ...INVITATION_REFUSALS });

  const reading = {
    summary: 'Read an invitation to the hotline, with the secret for the authenticator app',
    body: tokenBody,
    response: { 200: invitation, ...refused },
  };

  routes.post(`${API}/invitation/read`, { schema: reading }, async ({ body }) => {
    const { account, codeSecret } = await requireInvitation(hotline, body.token);

    return { ...account, ...authenticatorFor(codeSecret, account.email, 'Befund Hotline') };
  });

  const joining = {
    summary: 'Accept an invitation to the hotline and sign in',
    body: joinBody,
    response: { 200: nothing, ...refused },
  };

  routes.post(`${API}/invitation/join`, { schema: joining }, async (request, reply) => {
    cookieOf(hotline, request, reply).set(await join(hotline, request.body));
    return {};
  });
}

function staffRoutes(hotline: Hotline): RouteGroup {
  const security = [{ session: [] }];
  const accountOf = (request: FastifyRequest): Account => request.getDecorator('account');

  const who = {
    summary: 'Who is signed in to the hotline',
    security,
    response: { 200: session, ...refusals(SIGNED_OUT) },
  };

  const leaving = {
    summary: 'Sign out of the hotline',
    security,
    response: { 200: nothing, ...refusals(SIGNED_OUT) },
  };

  const issuing = {
    summary: 'Issue a teleTAN',
    security,
    body: teleTanBody,
    response: {
      200: issued,
      ...refusals({
        ...MALFORMED,
        ...SIGNED_OUT,
        403: 'The account may not issue this type.',
        429: "This hour's teleTANs are used up, for the account or for all.",
      }),
    },
  };

  return async (routes) => {
    routes.decorateRequest('account', null);
    routes.addHook('onRequest', (request) => admit(hotline, request));

    routes.get(`${API}/session`, { schema: who }, (request) => ({
      ...accountOf(request),
      idleMinutes: hotline.settings.idleMinutes,
    }));

    routes.delete(`${API}/session`, { schema: leaving }, async (request, reply) => {
      const cookie = cookieOf(hotline, request, reply);
      if (cookie.token) await endSession(hotline, cookie.token);

      cookie.clear();
      return {};
    });

    routes.post(`${API}/tele-tans`, { schema: issuing }, async (request) => {
      const { type } = request.body;
      const { teleTan, validUntil } = await issue(hotline, accountOf(request), type);

      return { teleTan, type, validUntil: validUntil.toISOString() };
    });
  };
}

async function admit(hotline: Hotline, request: FastifyRequest): Promise<void> {
  const id = await holderOfSession(hotline, sessionTokenOf(request), isActivity(request));

  const account = await usableAccount(hotline, hotline.db.read, id);
  if (!account) throw signedOut();

  request.setDecorator('account', account);
}

function cookieOf(hotline: Hotline, request: FastifyRequest, reply: FastifyReply): SessionCookie {
  return sessionCookie(hotline.portalUrl() + API, request, reply);
}
