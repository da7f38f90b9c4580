import { z } from 'zod';
import type { Centre } from '../../0-ground/context.ts';
import { id, language } from '../../0-ground/fields.ts';
import { openRoute, staffRoute } from '../../0-ground/routing/route.ts';
import { resumeSession } from '../staff/sessions.ts';
import { shownNotice, texts } from './texts.ts';
import { addVersion, newVersion, version, versionsOf } from './versions.ts';
import { wordingIn, wordingOf } from './wording.ts';

const params = z.object({ language });
const wording = texts.extend({
  version: z.string(),
  notice: shownNotice,
  staffNotice: shownNotice,
});

export const wordingRoutes = {
  'GET /api/wording/:language': openRoute({
    summary: "The notices and consents of the caller's organisation, or of the only one",
    params,
    answer: wording,
    async handle({ centre, cookie, params: { language } }) {
      const organisationId =
        (await resumeSession(centre, cookie.token, false))?.organisationId ??
        (await onlyOrganisation(centre));

      return organisationId
        ? wordingOf(centre, centre.db.read, organisationId, language)
        : wordingIn(centre, language);
    },
  }),

  'GET /api/organisations/:id/wording/:language': openRoute({
    summary: "An organisation's privacy notices and consent wordings",
    params: params.extend({ id }),
    answer: wording,
    handle: ({ centre, params }) => wordingOf(centre, centre.db.read, params.id, params.language),
  }),

  'GET /api/wording/:language/versions': staffRoute({
    summary: "Every version of the organisation's own wording, the newest first",
    roles: ['admin'],
    params,
    answer: z.object({ builtIn: texts, versions: z.array(version) }),
    handle: async ({ centre, actor, params: { language } }) => ({
      builtIn: wordingIn(centre, language),
      versions: await versionsOf(centre, actor, language),
    }),
  }),

  'POST /api/wording/:language/versions': staffRoute({
    summary: 'Put a new version of the wording in force',
    roles: ['admin'],
    params,
    body: newVersion,
    bodyLimit: 256 * 1024,
    answer: z.object({ number: z.int() }),
    refusals: { 409: 'There is a newer version, or there are too many.' },
    handle: async ({ centre, actor, params: { language }, body }) => ({
      number: await addVersion(centre, actor, language, body),
    }),
  }),
};

async function onlyOrganisation({ db }: Centre): Promise<string | undefined> {
  const real = db.read.selectFrom('organisations').select('id').where('training', '=', 0);
  const [first, second] = await real.limit(2).execute();

  return second ? undefined : first?.id;
}
