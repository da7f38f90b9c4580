import { z } from 'zod';
import { byId, id, nothing } from '../../0-ground/fields.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { sitesOf } from '../../1-setup/organisations/sites.ts';
import { changeSite, enteredSite, openSite } from './changes.ts';

export const siteRoutes = {
  'GET /api/sites': staffRoute({
    summary: "The organisation's sites, with their hours and kits",
    roles: ['admin'],
    answer: z.array(enteredSite.extend({ id })),
    handle: ({ centre, actor }) => sitesOf(centre.db.read, actor.organisationId),
  }),

  'POST /api/sites': staffRoute({
    summary: 'Add a site',
    roles: ['admin'],
    body: enteredSite,
    answer: byId,
    refusals: { 404: 'There is no such kit.', 409: 'There are too many sites.' },
    handle: async ({ centre, actor, body }) => ({ id: await openSite(centre, actor, body) }),
  }),

  'PUT /api/sites/:id': staffRoute({
    summary: 'Change or close a site',
    roles: ['admin'],
    params: byId,
    body: enteredSite,
    answer: nothing,
    refusals: { 404: 'There is no such site or kit.', 409: 'The site is too busy to close.' },
    async handle({ centre, actor, params, body }) {
      await changeSite(centre, actor, params.id, body);
      return {};
    },
  }),
};
