import { z } from 'zod';
import { byId } from '../../0-ground/fields.ts';
import { change, note } from '../../0-ground/log/change.ts';
import { download } from '../../0-ground/routing/download.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { requireTest } from '../../2-record/test-record/access.ts';
import { notePrintout } from './outlet.ts';
import { PAPER_NAMES, PAPERS } from './papers.ts';

export const printingRoutes = {
  'GET /api/tests/:id/papers/:paper': staffRoute({
    summary: "A test's sample label, pickup slip, profile card or result certificate, as a PDF",
    roles: ['desk', 'lab'],
    params: byId.extend({ paper: z.enum(PAPER_NAMES) }),
    answer: download,
    refusals: { 404: 'There is no such test at your sites.', 409: 'The test has no result.' },
    async handle({ centre, actor, params: { id, paper } }) {
      const test = await requireTest(centre.db.read, actor, id);

      if (paper === 'certificate') {
        await change(centre, actor, ({ tx }) => notePrintout({ centre, tx, test }));
      }

      const file = await PAPERS[paper](centre, test, { withLink: actor.roles.includes('desk') });

      await note(centre, actor, { action: 'paper-printed', subjectId: id });
      return file;
    },
  }),
};
