import { z } from 'zod';
import { byId, line, nothing } from '../../0-ground/fields.ts';
import { hasName, person } from '../../0-ground/person.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { cancellation, cancelTest, correctTest, testCorrection } from './amendments.ts';
import { replaceOnRequest } from './codes.ts';
import { changeConsent, newConsent, withdrawConsent } from './consent-changes.ts';
import { correctPerson } from './correction.ts';
import { newResult, saveResult } from './results.ts';
import { linkBarcode } from './samples.ts';

export const NO_TEST = { 404: 'There is no such test at your sites.' };

export const testRoutes = {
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
    body: z.object({ person: person.check(hasName) }),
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

  'POST /api/tests/:id/corrections': staffRoute({
    summary: 'Correct the kit, lot, reason or sample time',
    roles: ['desk', 'lab', 'admin'],
    params: byId,
    body: testCorrection,
    answer: nothing,
    refusals: { ...NO_TEST, 409: 'The test was cancelled.' },
    async handle({ centre, actor, params, body }) {
      await correctTest(centre, actor, params.id, body);
      return {};
    },
  }),

  'POST /api/tests/:id/cancel': staffRoute({
    summary: 'Cancel a test that has no result',
    roles: ['desk', 'lab', 'admin'],
    params: byId,
    body: cancellation,
    answer: nothing,
    refusals: { ...NO_TEST, 409: 'The test has a result.' },
    async handle({ centre, actor, params, body }) {
      await cancelTest(centre, actor, params.id, body.why);
      return {};
    },
  }),

  'POST /api/tests/:id/code': staffRoute({
    summary: "End the test's code for the app, and make a new one",
    roles: ['desk'],
    params: byId,
    body: z.object({ follows: z.int().min(0).describe('The `codeNumber` that staff saw.') }),
    answer: nothing,
    refusals: { ...NO_TEST, 409: 'The test has no code, or was cancelled.' },
    async handle({ centre, actor, params, body }) {
      await replaceOnRequest(centre, actor, params.id, body.follows);
      return {};
    },
  }),

  'PUT /api/tests/:id/consent': staffRoute({
    summary: 'Record a new choice of the person',
    roles: ['desk'],
    params: byId,
    body: newConsent,
    answer: nothing,
    refusals: { ...NO_TEST, 409: 'The wording has changed, or the test was cancelled.' },
    async handle({ centre, actor, params, body }) {
      await changeConsent(centre, actor, params.id, body);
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
