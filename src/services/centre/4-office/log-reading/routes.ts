import { staffRoute } from '../../0-ground/routing/route.ts';
import { checkChain, checkQuery, verdict } from './check.ts';
import { logPage, readLog } from './reading.ts';
import { logQuery } from './search.ts';

export const inputLogRoutes = {
  'GET /api/log': staffRoute({
    summary: 'Search who entered, changed or read what, and when',
    roles: ['admin'],
    query: logQuery,
    answer: logPage,
    handle: ({ centre, actor, query }) => readLog(centre, actor, query),
  }),

  'GET /api/log/check': staffRoute({
    summary: 'Check that no entry of the log was altered or removed',
    roles: ['admin'],
    query: checkQuery,
    answer: verdict,
    handle: ({ centre, actor: { organisationId }, query }) =>
      checkChain(centre, { organisationId, ...query }),
  }),
};
