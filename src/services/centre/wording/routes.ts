import { z } from 'zod';
import { openRoute } from '../portal/route.ts';
import { LANGUAGES, wordingIn } from './wording.ts';

const notice = z.object({
  title: z.string(),
  sections: z.array(z.object({ heading: z.string(), text: z.string() })),
});

const consent = z.object({ firstPerson: z.string(), attested: z.string() });

export const wordingRoutes = {
  'GET /api/wording/:language': openRoute({
    summary: 'The privacy notices and consent wordings',
    params: z.object({ language: z.enum(LANGUAGES) }),
    answer: z.object({
      version: z.string(),
      notice,
      staffNotice: notice,
      consents: z.object({ anonymous: consent, personal: consent }),
    }),
    handle: async ({ centre, params }) => wordingIn(centre, params.language),
  }),
};
