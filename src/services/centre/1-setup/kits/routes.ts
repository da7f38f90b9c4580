import { z } from 'zod';
import { byId } from '../../0-ground/fields.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { kit, kitDetails, kitsOf, saveKit } from './catalogue.ts';

const CONFLICT = { 409: 'The id is taken, or the catalogue is full.' };

export const kitRoutes = {
  'GET /api/kits': staffRoute({
    summary: "The organisation's catalogue of test kits",
    roles: ['admin'],
    answer: z.array(kit),
    handle: ({ centre, actor }) => kitsOf(centre.db.read, actor.organisationId),
  }),

  'POST /api/kits': staffRoute({
    summary: 'Add a kit to the catalogue',
    roles: ['admin'],
    body: kitDetails,
    answer: byId,
    refusals: CONFLICT,
    handle: async ({ centre, actor, body }) => ({ id: await saveKit(centre, actor, body) }),
  }),

  'PUT /api/kits/:id': staffRoute({
    summary: 'Change a kit and its lots',
    roles: ['admin'],
    params: byId,
    body: kitDetails,
    answer: byId,
    refusals: { 404: 'There is no such kit.', ...CONFLICT },
    handle: async ({ centre, actor, params, body }) => ({
      id: await saveKit(centre, actor, body, params.id),
    }),
  }),
};
