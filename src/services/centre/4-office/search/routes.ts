import { z } from 'zod';
import { byId, line } from '../../0-ground/fields.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { find, found } from './find.ts';

export const searchRoutes = {
  'POST /api/sites/:id/find': staffRoute({
    summary: 'Find tests and bookings by a code, or by the starts of names and a birth date',
    roles: ['desk', 'lab'],
    params: byId,
    body: z.object({ text: line(500) }),
    answer: found,
    refusals: { 404: 'You work at no such site.' },
    handle: ({ centre, actor, params, body }) => find(centre, actor, params.id, body.text),
  }),
};
