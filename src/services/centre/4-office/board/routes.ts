import { byId } from '../../0-ground/fields.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { NO_TEST } from '../../2-record/test-record/routes.ts';
import { board, readBoard } from './board.ts';
import { readDetails, readSummary } from './details.ts';
import { testDetails, testProgress } from './views.ts';

const NO_SITE = { 404: 'You work at no such site.' };

export const boardRoutes = {
  'GET /api/sites/:id/board': staffRoute({
    summary: "A site's open and recently finished tests",
    roles: ['desk', 'lab'],
    params: byId,
    answer: board,
    refusals: NO_SITE,
    handle: ({ centre, actor, params }) => readBoard(centre, actor, params.id),
  }),

  'GET /api/tests/:id': staffRoute({
    summary: 'One test, with its person, consent and results',
    roles: ['desk', 'lab', 'admin'],
    params: byId,
    answer: testDetails,
    refusals: NO_TEST,
    handle: ({ centre, actor, params }) => readDetails(centre, actor, params.id),
  }),

  'GET /api/tests/:id/summary': staffRoute({
    summary: 'One test as the board shows it',
    roles: ['desk', 'lab', 'admin'],
    params: byId,
    answer: testProgress,
    refusals: NO_TEST,
    handle: ({ centre, actor, params }) => readSummary(centre, actor, params.id),
  }),
};
