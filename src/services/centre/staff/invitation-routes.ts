import { z } from 'zod';
import { nothing } from '../fields.ts';
import { openRoute } from '../portal/route.ts';
import { requireInvitation } from './invitations.ts';
import { found, foundBody, join, joinBody, tokenBody } from './joining.ts';
import { authenticatorUrl } from './second-factor.ts';

const refusals = { 404: 'The invitation is unknown, used or expired.' };

export const invitationRoutes = {
  'POST /api/invitation/read': openRoute({
    summary: 'Read an invitation, with the secret for the authenticator app',
    body: tokenBody,
    refusals,
    answer: z.object({
      account: z
        .object({ name: z.string(), email: z.string(), organisationName: z.string() })
        .nullable()
        .describe('Null for an invitation to found an organisation.'),
      codeSecret: z.string(),
      authenticatorUrl: z.string(),
    }),
    async handle({ centre, body }) {
      const { account, codeSecret } = await requireInvitation(centre, centre.db.read, body.token);
      const label = account?.email ?? new URL(centre.urls().portal).hostname;

      return { account, codeSecret, authenticatorUrl: authenticatorUrl(codeSecret, label) };
    },
  }),

  'POST /api/invitation/join': openRoute({
    summary: 'Accept an invitation and sign in',
    body: joinBody,
    refusals,
    answer: nothing,
    async handle({ centre, cookie, body }) {
      cookie.set(await join(centre, body));
      return {};
    },
  }),

  'POST /api/invitation/found': openRoute({
    summary: 'Found an organisation and sign in as its first admin',
    body: foundBody,
    refusals: { ...refusals, 409: 'The address has an account.' },
    answer: nothing,
    async handle({ centre, cookie, body }) {
      cookie.set(await found(centre, body));
      return {};
    },
  }),
};
