import { byId } from '../../0-ground/fields.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { imported, importList, listImport, preview, previewList, upload } from './importing.ts';
import { MAX_FILE_BYTES } from './limits.ts';

/** The largest file in base64, and the few fields beside it. */
const bodyLimit = Math.ceil(MAX_FILE_BYTES / 3) * 4 + 4096;

const REFUSALS = { 404: 'You work at no such site.', 413: 'The file is too large.' };

export const rosterRoutes = {
  'POST /api/sites/:id/lists/preview': staffRoute({
    summary: 'Read a list of people without importing it',
    roles: ['desk'],
    params: byId,
    body: upload,
    bodyLimit,
    answer: preview,
    refusals: REFUSALS,
    handle: ({ centre, actor, params, body }) => previewList(centre, actor, params.id, body),
  }),

  'POST /api/sites/:id/lists': staffRoute({
    summary: 'Import a list: its people are expected at the site',
    roles: ['desk'],
    params: byId,
    body: listImport,
    bodyLimit,
    answer: imported,
    refusals: { ...REFUSALS, 409: 'The site is closed, or expects too many people that day.' },
    handle: ({ centre, actor, params, body }) => importList(centre, actor, params.id, body),
  }),
};
