import { isSameAddress } from '../../0-ground/fields.ts';
import { eraseMails } from '../../0-ground/mail/queue.ts';
import { wantsMail } from '../../2-record/test-record/consent.ts';
import type { Happening, Outlet } from '../../2-record/test-record/events.ts';
import { latestResult } from '../../2-record/test-record/results.ts';
import { closePage, mailPage } from './mailing.ts';
import { mailWays, voidReadings } from './readings.ts';

export const resultPageOutlet: Outlet = {
  ways: mailWays,

  async resultSaved(event) {
    if (event.previous) await closePage(event.tx, event.test.id);
    await mailPage(event);
  },

  // The link may have gone to a stranger.
  async personCorrected(event) {
    if (isSameAddress(event.earlier.email, event.person.email)) return;

    await distrustPage(event);
    await mailStanding(event);
  },

  async consentChanged(event) {
    if (!wantsMail(event.consent)) await closePage(event.tx, event.test.id);
    else if (!wantsMail(event.earlier)) await mailStanding(event);
  },

  doubted: distrustPage,
  erased: ({ tx, testIds }) => eraseMails(tx, testIds),
};

async function distrustPage({ tx, test }: Happening): Promise<void> {
  await closePage(tx, test.id);
  await voidReadings(tx, test.id);
}

async function mailStanding(happening: Happening): Promise<void> {
  const { centre, tx, test } = happening;

  if (await latestResult(centre, tx, test.id)) await mailPage(happening);
}
