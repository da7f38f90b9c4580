import { z } from 'zod';
import type { RouteGroup } from '#platform/http/listener.ts';
import type { Settings } from '../configuration/settings.ts';

const schema = {
  summary: 'Who runs this installation, and for how long it keeps data',
  response: {
    200: z.object({
      name: z.string(),
      contact: z.string().optional(),
      resultDays: z.int(),
      training: z.boolean().describe('True on an installation whose results are not real.'),
    }),
  },
};

/** What the app says about the installation that serves it. */
export function operatorRoute({ operator, results, demo }: Settings): RouteGroup {
  const answer = { ...operator, resultDays: results.redeemAfterDays, training: demo };

  return async (routes) => {
    routes.get('/version/v1/operator', { schema }, async () => answer);
  };
}
