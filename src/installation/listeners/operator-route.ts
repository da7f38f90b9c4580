import { z } from 'zod';
import type { RouteGroup } from '#platform/http/listener.ts';
import type { Installation } from '../wiring/installation.ts';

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
      formerTraining: z
        .literal(true)
        .optional()
        .describe('On a real installation that release 0.1.0 also ran for training.'),
    }),
  },
};

/** What the app says about the installation that serves it. */
export function operatorRoute({ settings, clock, purpose }: Installation): RouteGroup {
  const { operator, results, demo } = settings;
  const answer = {
    ...operator,
    resultDays: results.redeemAfterDays,
    training: demo,
    ...(purpose === 'mixed' && { formerTraining: true as const }),
  };

  return async (routes) => {
    routes.get('/version/v1/operator', { schema }, async (_request, reply) => {
      // The app sets its clock by this.
      reply.headers({ date: clock.now().toUTCString(), 'cache-control': 'no-store' });

      return answer;
    });
  };
}
