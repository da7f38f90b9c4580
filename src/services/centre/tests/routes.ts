import { byId, nothing } from '../fields.ts';
import { staffRoute } from '../portal/route.ts';
import { board, readBoard } from './board.ts';
import { withdrawConsent } from './consent.ts';
import { readDetails, readSummary } from './details.ts';
import { newTest, registerTest } from './registration.ts';
import { newResult, saveResult } from './results.ts';
import { testDetails, testSummary } from './views.ts';

const NO_TEST = { 404: 'There is no such test at your sites.' };
const NO_SITE = { 404: 'You work at no such site.' };

export const testRoutes = {
  'POST /api/tests': staffRoute({
    summary: 'Register a person for a test, with their consent',
    roles: ['desk'],
    body: newTest,
    answer: byId,
    refusals: { ...NO_SITE, 409: 'The id is registered, or the consent wording has changed.' },
    handle: async ({ centre, actor, body }) => ({ id: await registerTest(centre, actor, body) }),
  }),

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
    roles: ['desk', 'lab'],
    params: byId,
    answer: testDetails,
    refusals: NO_TEST,
    handle: ({ centre, actor, params }) => readDetails(centre, actor, params.id),
  }),

  'GET /api/tests/:id/summary': staffRoute({
    summary: 'One test as the board shows it',
    roles: ['desk', 'lab'],
    params: byId,
    answer: testSummary,
    refusals: NO_TEST,
    handle: ({ centre, actor, params }) => readSummary(centre, actor, params.id),
  }),

  'POST /api/tests/:id/results': staffRoute({
    summary: 'Save, correct or withdraw a result',
    roles: ['lab'],
    params: byId,
    body: newResult,
    answer: nothing,
    refusals: { ...NO_TEST, 409: 'Another result came first, or this one changes nothing.' },
    async handle({ centre, actor, params, body }) {
      await saveResult(centre, actor, params.id, body);
      return {};
    },
  }),

  'DELETE /api/tests/:id/consent': staffRoute({
    summary: 'Withdraw the consent to the app',
    roles: ['desk'],
    params: byId,
    answer: nothing,
    refusals: { ...NO_TEST, 409: 'There is no consent to withdraw.' },
    async handle({ centre, actor, params }) {
      await withdrawConsent(centre, actor, params.id);
      return {};
    },
  }),
};
