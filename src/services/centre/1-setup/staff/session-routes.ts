import { z } from 'zod';
import { SIGN_IN_REFUSALS, signInBody } from '#platform/sign-in/credentials.ts';
import { endSession } from '#platform/sign-in/sessions.ts';
import { ROLES } from '../../0-ground/actor.ts';
import { id, nothing } from '../../0-ground/fields.ts';
import { openRoute, staffRoute } from '../../0-ground/routing/route.ts';
import { site, sitesOpenTo } from '../organisations/sites.ts';
import { signIn } from './sign-in.ts';

export const sessionRoutes = {
  'GET /api/installation': openRoute({
    summary: 'What the sign-in page shows',
    answer: z.object({
      training: z.boolean(),
      sendsMail: z.boolean().describe('Without a mail server, mails are only written to a folder.'),
    }),
    handle: async ({ centre }) => ({
      training: centre.training,
      sendsMail: centre.settings.smtpUrl !== undefined,
    }),
  }),

  'POST /api/session': openRoute({
    summary: 'Sign in',
    body: signInBody,
    answer: nothing,
    refusals: SIGN_IN_REFUSALS,
    async handle({ centre, cookie, body }) {
      cookie.set(await signIn(centre, body));
      return {};
    },
  }),

  'GET /api/session': staffRoute({
    summary: 'Who is signed in, and where they work',
    roles: ROLES,
    answer: z.object({
      id,
      name: z.string(),
      roles: z.array(z.enum(ROLES)),
      organisationId: id,
      organisationName: z.string(),
      training: z.boolean(),
      sites: z.array(site.extend({ rapidPcr: z.boolean(), closed: z.boolean() })),
      idleMinutes: z.int(),
    }),
    handle: async ({ centre, actor }) => ({
      ...actor,
      sites: await sitesOpenTo(centre.db.read, actor),
      idleMinutes: centre.settings.idleMinutes,
    }),
  }),

  'DELETE /api/session': staffRoute({
    summary: 'Sign out',
    roles: ROLES,
    answer: nothing,
    async handle({ centre, cookie }) {
      if (cookie.token) await endSession(centre, cookie.token);

      cookie.clear();
      return {};
    },
  }),
};
