import { eraseMails } from '../../0-ground/mail/queue.ts';
import { testById } from '../../2-record/test-record/access.ts';
import type { Outlet } from '../../2-record/test-record/events.ts';
import { askToTell } from '../tasks/tasks.ts';
import { closePage, mailIfWanted } from './mailing.ts';

export const resultPageOutlet: Outlet = {
  resultSaved: ({ centre, tx, test }) => mailIfWanted(centre, tx, test),

  async personCorrected({ centre, tx, test, earlier, person }) {
    if (earlier.email === person.email) return;

    // The link may have gone to a stranger.
    await closePage(tx, test.id);
    if (test.finished_at) await mailIfWanted(centre, tx, await testById(tx, test.id));
  },

  async consentWithdrawn({ centre, tx, test }) {
    if ((await closePage(tx, test.id)) > 0) await askToTell(centre, tx, test.id);
  },

  erased: ({ tx, testIds }) => eraseMails(tx, testIds),
};
