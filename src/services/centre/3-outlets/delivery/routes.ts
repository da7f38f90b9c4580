import { byId, nothing } from '../../0-ground/fields.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { NO_TEST } from '../../2-record/test-record/routes.ts';
import { resend } from './resending.ts';

export const deliveryRoutes = {
  'POST /api/tests/:id/resend': staffRoute({
    summary: 'Upload a result that failed or was held back, over whatever the server holds',
    roles: ['lab'],
    params: byId,
    answer: nothing,
    refusals: {
      ...NO_TEST,
      409: 'The test has no result or code, or the result is on the server.',
    },
    async handle({ centre, actor, params }) {
      await resend(centre, actor, params.id);
      return {};
    },
  }),
};
