import { z } from 'zod';
import { staffRoute } from '../portal/route.ts';
import { checkChain } from './chain.ts';
import { logPage, logQuery, readLog } from './reading.ts';

export const inputLogRoutes = {
  'GET /api/log': staffRoute({
    summary: 'Read who entered or changed what, and when',
    roles: ['admin'],
    query: logQuery,
    answer: logPage,
    handle: ({ centre, actor, query }) => readLog(centre, actor, query),
  }),

  'GET /api/log/check': staffRoute({
    summary: 'Check that no entry of the log was altered or removed',
    roles: ['admin'],
    answer: z.object({ entries: z.int(), brokenAt: z.int().nullable() }),
    handle: ({ centre, actor }) => checkChain(centre, actor.organisationId),
  }),
};
