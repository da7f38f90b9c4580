import { HttpError } from '#platform/http/errors.ts';
import type { Centre } from '../../0-ground/context.ts';
import { change } from '../../0-ground/log/change.ts';
import type { Actor } from '../../1-setup/staff/accounts.ts';
import { cancelDeliveries } from '../../3-outlets/delivery/queue.ts';
import { closePage } from '../../3-outlets/result-pages/mailing.ts';
import { openTask } from '../../3-outlets/tasks/tasks.ts';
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
