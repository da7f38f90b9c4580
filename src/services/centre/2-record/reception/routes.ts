import { byId } from '../../0-ground/fields.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { arrival, registerTest } from './arrival.ts';

export const receptionRoutes = {
  'POST /api/tests': staffRoute({
    summary: 'Register a person for a test, with their consent',
    roles: ['desk'],
    body: arrival,
    answer: byId,
    refusals: {
      404: 'You work at no such site, or there is no such booking.',
      409: 'The id has other details, the booking is used, the site does not offer it, or the wording has changed.',
    },
    handle: async ({ centre, actor, body }) => ({ id: await registerTest(centre, actor, body) }),
  }),
};
