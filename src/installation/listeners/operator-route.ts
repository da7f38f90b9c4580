import { z } from 'zod';
import type { Clock } from '#platform/base/clock.ts';
import type { RouteGroup } from '#platform/http/listener.ts';
import type { Settings } from '../configuration/settings.ts';

const schema = {
  summary: 'Who runs this installation, and for how long it keeps data',
  response: {
    200: z.object({
      name: z.string(),
      contact: z.string().optional(),
      address: z.string().optional(),
      representative: z.string().optional(),
      register: z.string().optional(),
      vatId: z.string().optional(),
      supervisor: z.string().optional(),
      privacyOfficer: z.string().optional(),
      privacyAuthority: z.string().optional(),
      processors: z.string().optional(),
      legalBasis: z.string().optional(),
      resultDays: z.int(),
      training: z.boolean().describe('True on an installation whose results are not real.'),
    }),
  },
};

/** What the app says about the installation that serves it. */
export function operatorRoute({ operator, results, demo }: Settings, clock: Clock): RouteGroup {
  const answer = { ...operator, resultDays: results.redeemAfterDays, training: demo };

  return async (routes) => {
    routes.get('/version/v1/operator', { schema }, async (_request, reply) => {
      // The app sets its clock by this.
      reply.headers({ date: clock.now().toUTCString(), 'cache-control': 'no-store' });

      return answer;
    });
  };
}
