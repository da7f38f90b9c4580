import { z } from 'zod';
import { byId, line, nothing } from '../../0-ground/fields.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { board, readBoard } from './board.ts';
import { correctPerson } from './correction.ts';
import { readDetails, readSummary } from './details.ts';
import { person } from './person.ts';
import { newTest, registerTest } from './registration.ts';
import { newResult, saveResult } from './results.ts';
import { linkBarcode } from './samples.ts';
import { testDetails, testProgress } from './views.ts';
import { withdrawConsent } from './withdrawal.ts';

const NO_TEST = { 404: 'There is no such test at your sites.' };
const NO_SITE = { 404: 'You work at no such site.' };

export const testRoutes = {
  'POST /api/tests': staffRoute({
    summary: 'Register a person for a test, with their consent',
    roles: ['desk'],
    body: newTest,
    answer: byId,
    refusals: {
      404: 'You work at no such site, or there is no such booking.',
      409: 'The id or booking is used, the site does not offer it, or the wording has changed.',
    },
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

  'PUT /api/tests/:id/person': staffRoute({
    summary: "Correct the person's details",
    roles: ['desk', 'admin'],
    params: byId,
    body: z.object({ person }),
    answer: nothing,
    refusals: { ...NO_TEST, 409: 'The person turns out to be under 16.' },
    async handle({ centre, actor, params, body }) {
      await correctPerson(centre, actor, params.id, body.person);
      return {};
    },
  }),

  'PUT /api/tests/:id/barcode': staffRoute({
    summary: "Let the kit's own barcode open this test",
    roles: ['desk', 'lab'],
    params: byId,
    body: z.object({ barcode: line(80) }),
    answer: nothing,
    refusals: { ...NO_TEST, 409: 'The code opens another test.' },
    async handle({ centre, actor, params, body }) {
      await linkBarcode(centre, actor, params.id, body.barcode);
      return {};
    },
  }),

  'DELETE /api/tests/:id/consent': staffRoute({
    summary: 'Withdraw the consent to the app and to mail',
    roles: ['desk', 'admin'],
    params: byId,
    answer: nothing,
    refusals: { ...NO_TEST, 409: 'There is no consent to withdraw.' },
    async handle({ centre, actor, params }) {
      await withdrawConsent(centre, actor, params.id);
      return {};
    },
  }),
};
