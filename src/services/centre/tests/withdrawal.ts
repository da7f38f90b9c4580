import { HttpError } from '../../../platform/http/errors.ts';
import type { Centre } from '../context.ts';
import { cancelDeliveries } from '../delivery/queue.ts';
import { change } from '../input-log/change.ts';
import { closePage } from '../result-pages/mailing.ts';
import type { Actor } from '../staff/accounts.ts';
import { openTask } from '../tasks/tasks.ts';
import { requireTest } from './access.ts';
import { consentOf, storeConsent } from './consent.ts';

/** Stops whatever has not been sent, to the app or by mail, and forgets the link (C5). */
export function withdrawConsent(centre: Centre, actor: Actor, testId: string): Promise<void> {
  return change(centre, actor, async ({ tx, record }) => {
    const test = await requireTest(tx, actor, testId);
    const consent = await consentOf(centre, tx, testId);

    if (consent.withdrawn || !(test.link || consent.byMail)) {
      throw new HttpError(409, 'no-consent', 'There is no consent to withdraw.');
    }

    const withdrawn = { at: centre.clock.now().getTime(), by: actor.id };
    await storeConsent(centre, tx, testId, { ...consent, withdrawn });
    await tx.updateTable('tests').set({ link: null }).where('id', '=', testId).execute();

    const stopped = (await cancelDeliveries(tx, testId)) + (await closePage(tx, testId));
    if (stopped > 0) await openTask(centre, tx, testId, 'consent-withdrawn');

    await record({ action: 'consent-withdrawn', subjectId: testId });
  });
}
