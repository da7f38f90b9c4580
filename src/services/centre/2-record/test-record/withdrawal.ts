import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { change } from '../../0-ground/log/change.ts';
import { requireTest } from './access.ts';
import { consentOf, storeConsent } from './consent.ts';
import { announce } from './events.ts';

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

    await announce('consentWithdrawn', { centre, tx, test });
    await record({ action: 'consent-withdrawn', subjectId: testId });
  });
}
