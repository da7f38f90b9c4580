import { byId, nothing } from '../../0-ground/fields.ts';
import { download } from '../../0-ground/routing/download.ts';
import { openRoute, staffRoute } from '../../0-ground/routing/route.ts';
import { PAPERS } from '../printing/papers.ts';
import { mailResult } from './mailing.ts';
import { pageKey, readPage, resultPage, unlockPage } from './opening.ts';

const SHUT = {
  403: 'The birth date is wrong.',
  404: 'The link has expired or was replaced.',
  423: 'The page is locked after wrong tries.',
};

export const resultPageRoutes = {
  'POST /api/tests/:id/mail': staffRoute({
    summary: 'Mail a person the link to their result',
    roles: ['desk', 'lab'],
    params: byId,
    answer: nothing,
    refusals: {
      404: 'There is no such test.',
      409: 'There is no result, no address, or no consent to a mail.',
    },
    async handle({ centre, actor, params }) {
      await mailResult(centre, actor, params.id);
      return {};
    },
  }),

  'POST /api/result/read': openRoute({
    summary: "See one's own result",
    body: pageKey,
    answer: resultPage,
    refusals: SHUT,
    handle: ({ centre, body }) => readPage(centre, body),
  }),

  'POST /api/result/certificate': openRoute({
    summary: "One's own result as a PDF",
    body: pageKey,
    answer: download,
    refusals: { ...SHUT, 409: 'The result was withdrawn.' },
    handle: async ({ centre, body }) =>
      PAPERS.certificate(centre, await unlockPage(centre, body), { withLink: true }),
  }),
};
