import { z } from 'zod';
import { byId, nothing } from '../../0-ground/fields.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import {
  changedMember,
  changeMember,
  handOver,
  inviteMember,
  listStaff,
  member,
  newMember,
  resetMember,
} from './administration.ts';

const invitation = z.object({ link: z.string().describe('Works once, for three days.') });

export const staffRoutes = {
  'GET /api/staff': staffRoute({
    summary: "List the organisation's staff",
    roles: ['admin'],
    answer: z.array(member),
    handle: ({ centre, actor }) => listStaff(centre, actor),
  }),

  'POST /api/staff': staffRoute({
    summary: 'Invite a colleague',
    roles: ['admin'],
    body: newMember,
    answer: invitation,
    refusals: { 404: 'There is no such site.', 409: 'The address has an account.' },
    handle: async ({ centre, actor, body }) => ({ link: await inviteMember(centre, actor, body) }),
  }),

  'PUT /api/staff/:id': staffRoute({
    summary: "Change a colleague's name, roles or sites, or deactivate them",
    roles: ['admin'],
    params: byId,
    body: changedMember,
    answer: nothing,
    refusals: { 404: 'There is no such colleague or site.', 409: 'No active admin would remain.' },
    async handle({ centre, actor, params, body }) {
      await changeMember(centre, actor, params.id, body);
      return {};
    },
  }),

  'POST /api/staff/:id/reset': staffRoute({
    summary: "Void a colleague's password and authenticator, and invite them again",
    roles: ['admin'],
    params: byId,
    body: handOver,
    answer: invitation,
    refusals: { 404: 'There is no such colleague.', 409: 'The account is deactivated.' },
    handle: async ({ centre, actor, params, body }) => ({
      link: await resetMember(centre, actor, params.id, body),
    }),
  }),
};
