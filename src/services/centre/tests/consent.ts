import { z } from 'zod';
import { HttpError } from '../../../platform/http/errors.ts';
import { sha } from '../../../protocol/lib/sha.ts';
import { AGE_OF_CONSENT } from '../../../protocol/time.ts';
import { type Centre, type Db, placeOf } from '../context.ts';
import { cancelDeliveries } from '../delivery/queue.ts';
import { line } from '../fields.ts';
import { change } from '../input-log/change.ts';
import type { Actor } from '../staff/accounts.ts';
import { openTask } from '../tasks/tasks.ts';
import { LANGUAGES, noticeAsText, wordingIn } from '../wording/wording.ts';
import { requireTest } from './access.ts';
import { APP_CHOICES, type Consent } from './tables.ts';

/** No field has a default: the person chooses, with nothing preselected (C3). */
export const givenConsent = z.object({
  app: z.enum(APP_CHOICES),
  language: z.enum(LANGUAGES),
  wordingVersion: z.string().max(64).describe('Of the wording that was shown.'),
  noticeHandedOver: z.literal(true, { error: 'must be confirmed' }),
  guardian: line(160).optional().describe('Who consents for a person under 16.'),
});

/** Stores the choice with the very words that it was given to (C4). */
export async function recordConsent(
  centre: Centre,
  tx: Db,
  { testId, actor, age }: { testId: string; actor: Actor; age: number },
  { app, language, wordingVersion, guardian }: z.output<typeof givenConsent>,
): Promise<void> {
  const wording = wordingIn(centre, language);

  if (wordingVersion !== wording.version) {
    throw new HttpError(409, 'wording-changed', 'The consent wording has changed. Show it again.');
  }

  if (age < AGE_OF_CONSENT && !guardian) {
    throw new HttpError(400, 'guardian-needed', 'Under 16, a guardian must consent.', [
      'consent.guardian',
    ]);
  }

  const consent: Consent = {
    app,
    certificate: false,
    language,
    wordingHash: app === 'none' ? null : await keepWording(tx, wording.consents[app].attested),
    noticeHash: await keepWording(tx, noticeAsText(wording.notice)),
    guardian: age < AGE_OF_CONSENT ? (guardian ?? null) : null,
    recordedAt: centre.clock.now().getTime(),
    recordedBy: actor.id,
    withdrawn: null,
  };

  const sealed = centre.keyring.sealJson(placeOf('consents', testId), consent);
  await tx.insertInto('consents').values({ test_id: testId, sealed }).execute();
}

export async function consentOf({ keyring }: Centre, db: Db, testId: string): Promise<Consent> {
  const { sealed } = await db
    .selectFrom('consents')
    .select('sealed')
    .where('test_id', '=', testId)
    .executeTakeFirstOrThrow();

  return keyring.openJson(placeOf('consents', testId), sealed);
}

/** Stops whatever has not been sent, and forgets the link (C5). */
export function withdrawConsent(centre: Centre, actor: Actor, testId: string): Promise<void> {
  return change(centre, actor, async ({ tx, record }) => {
    const test = await requireTest(tx, actor, testId);
    if (!test.link) throw new HttpError(409, 'no-consent', 'There is no consent to withdraw.');

    const withdrawn = { at: centre.clock.now().getTime(), by: actor.id };
    const consent = { ...(await consentOf(centre, tx, testId)), withdrawn };

    await tx
      .updateTable('consents')
      .set({ sealed: centre.keyring.sealJson(placeOf('consents', testId), consent) })
      .where('test_id', '=', testId)
      .execute();
    await tx.updateTable('tests').set({ link: null }).where('id', '=', testId).execute();

    if ((await cancelDeliveries(tx, testId)) > 0)
      await openTask(centre, tx, testId, 'consent-withdrawn');
    await record({ action: 'consent-withdrawn', subjectId: testId });
  });
}

async function keepWording(tx: Db, text: string): Promise<string> {
  const hash = sha(text);

  await tx
    .insertInto('wordings')
    .values({ hash, text })
    .onConflict((conflict) => conflict.doNothing())
    .execute();

  return hash;
}
