import { z } from 'zod';
import { joinBody, tokenBody } from '#platform/sign-in/invitations.ts';
import { authenticator, authenticatorFor, newCodeSecret } from '#platform/sign-in/second-factor.ts';
import { ROLES } from '../../0-ground/actor.ts';
import { email, nothing } from '../../0-ground/fields.ts';
import { openRoute, staffRoute } from '../../0-ground/routing/route.ts';
import {
  authenticatorChange,
  changeAuthenticator,
  changePassword,
  passwordChange,
  proof,
  renewRecoveryCodes,
} from './own-account.ts';
import { finishReset, requestReset, requireReset } from './password-reset.ts';
import { recoveryCodes, recoveryCodesLeft } from './recovery-codes.ts';

const refusals = { 409: 'It is a shared training account.', 429: 'The account is locked.' };
const unknownLink = { 404: 'The link is unknown, used or expired.' };

export const accountRoutes = {
  'GET /api/account': staffRoute({
    summary: "The caller's own account",
    roles: ROLES,
    answer: z.object({ email: z.string(), recoveryCodesLeft: z.int() }),
    handle: async ({ centre, actor }) => ({
      email: actor.email,
      recoveryCodesLeft: await recoveryCodesLeft(centre.db.read, actor.id),
    }),
  }),

  'PUT /api/account/password': staffRoute({
    summary: "Change one's password, which ends all other sessions",
    roles: ROLES,
    body: passwordChange,
    answer: nothing,
    refusals,
    async handle({ centre, actor, cookie, body }) {
      cookie.set(await changePassword(centre, actor, body));
      return {};
    },
  }),

  'POST /api/account/authenticator-secret': staffRoute({
    summary: 'Draw a secret for a new authenticator. Nothing is stored yet',
    roles: ROLES,
    answer: authenticator,
    handle: async ({ actor }) => authenticatorFor(newCodeSecret(), actor.email),
  }),

  'PUT /api/account/authenticator': staffRoute({
    summary: "Replace one's authenticator, which ends all other sessions",
    roles: ROLES,
    body: authenticatorChange,
    answer: nothing,
    refusals,
    async handle({ centre, actor, cookie, body }) {
      cookie.set(await changeAuthenticator(centre, actor, body));
      return {};
    },
  }),

  'POST /api/account/recovery-codes': staffRoute({
    summary: "Replace one's recovery codes",
    roles: ROLES,
    body: proof,
    answer: recoveryCodes,
    refusals,
    handle: async ({ centre, actor, body }) => ({
      recoveryCodes: await renewRecoveryCodes(centre, actor, body),
    }),
  }),

  'POST /api/password-reset': openRoute({
    summary: 'Ask for a mail with a link, if the address has an account',
    body: z.object({ email }),
    answer: nothing,
    refusals: { 429: 'Too many requests by this caller, or for this address.' },
    async handle({ centre, caller, body }) {
      await requestReset(centre, caller, body.email);
      return {};
    },
  }),

  'POST /api/password-reset/read': openRoute({
    summary: 'Read whose password a link resets',
    body: tokenBody,
    answer: z.object({ email: z.string() }),
    refusals: unknownLink,
    handle: ({ centre, body }) => requireReset(centre, centre.db.read, body.token),
  }),

  'POST /api/password-reset/finish': openRoute({
    summary: 'Set a new password with the link and a second factor, and sign in',
    body: joinBody,
    answer: nothing,
    refusals: { ...unknownLink, 429: 'Too many wrong codes.' },
    async handle({ centre, cookie, body }) {
      cookie.set(await finishReset(centre, body));
      return {};
    },
  }),
};
