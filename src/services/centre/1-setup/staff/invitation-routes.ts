import { z } from 'zod';
import { INVITATION_REFUSALS, joinBody, tokenBody } from '#platform/sign-in/invitations.ts';
import { authenticator, authenticatorFor } from '#platform/sign-in/second-factor.ts';
import { openRoute } from '../../0-ground/routing/route.ts';
import { requireInvitation } from './invitations.ts';
import { found, foundBody, join } from './joining.ts';
import { recoveryCodes } from './recovery-codes.ts';

export const invitationRoutes = {
  'POST /api/invitation/read': openRoute({
    summary: 'Read an invitation, with the secret for the authenticator app',
    body: tokenBody,
    refusals: INVITATION_REFUSALS,
    answer: authenticator.extend({
      account: z
        .object({ name: z.string(), email: z.string(), organisationName: z.string() })
        .nullable()
        .describe('Null for an invitation to found an organisation.'),
    }),
    async handle({ centre, body }) {
      const { account, codeSecret } = await requireInvitation(centre, body.token);
      const label = account?.email ?? new URL(centre.urls().portal).hostname;

      return { account, ...authenticatorFor(codeSecret, label) };
    },
  }),

  'POST /api/invitation/join': openRoute({
    summary: 'Accept an invitation and sign in',
    body: joinBody,
    refusals: INVITATION_REFUSALS,
    answer: recoveryCodes,
    async handle({ centre, cookie, body }) {
      const { session, ...answer } = await join(centre, body);

      cookie.set(session);
      return answer;
    },
  }),

  'POST /api/invitation/found': openRoute({
    summary: 'Found an organisation and sign in as its first admin',
    body: foundBody,
    refusals: { ...INVITATION_REFUSALS, 409: 'The address has an account.' },
    answer: recoveryCodes,
    async handle({ centre, cookie, body }) {
      const { session, ...answer } = await found(centre, body);

      cookie.set(session);
      return answer;
    },
  }),
};
