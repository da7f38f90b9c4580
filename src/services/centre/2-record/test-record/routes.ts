import { z } from 'zod';
import { byId, line, nothing } from '../../0-ground/fields.ts';
import { person } from '../../0-ground/person.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { correctPerson } from './correction.ts';
import { newResult, saveResult } from './results.ts';
import { linkBarcode } from './samples.ts';
import { withdrawConsent } from './withdrawal.ts';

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
