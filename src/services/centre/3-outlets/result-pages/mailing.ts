import type { Language } from '#locales/languages.ts';
import { textsIn } from '#platform/base/catalogues.ts';
import { HttpError } from '#platform/http/errors.ts';
import { after, days } from '#protocol/lib/time.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { newToken } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';
import { cancelMails, type Mail, queueMail } from '../../0-ground/mail/queue.ts';
import { setupOf } from '../../1-setup/organisations/setup.ts';
import { personOf, requireTest, testsById } from '../../2-record/test-record/access.ts';
import { consentOf, wantsMail } from '../../2-record/test-record/consent.ts';
import { announce, type Happening } from '../../2-record/test-record/events.ts';

export function pageLookup({ keyring }: Centre, token: string): Buffer {
  return keyring.lookup('result-page', token);
}

/** Voids a test's page, and the mails that link to it and have not left yet. */
export async function closePage(tx: Db, testId: string): Promise<void> {
  await tx.deleteFrom('result_pages').where('test_id', '=', testId).execute();
  await cancelMails(tx, testId);
}

/** Mails a link to a new page. Nothing else mails one, and it never does without consent (C5). */
export async function mailPage({ centre, tx, test }: Happening): Promise<boolean> {
  const { clock, settings } = centre;
  const { email } = personOf(centre, test);
  const consent = await consentOf(centre, tx, test.id);
  if (!email || !wantsMail(consent)) return false;

  const token = newToken();
  await closePage(tx, test.id);
  await tx
    .insertInto('result_pages')
    .values({
      lookup: pageLookup(centre, token),
      test_id: test.id,
      wrong_tries: 0,
      expires_at: after(clock.now(), days(settings.resultPageDays)).getTime(),
    })
    .execute();

  const { language } = consent;
  const words = wordsOfMail(language, {
    organisation: (await setupOf(tx, test.organisation_id)).name,
    page: `${centre.urls().portal}/result#${token}`,
    count: settings.resultPageDays,
  });

  const envelope = { organisationId: test.organisation_id, to: email, about: test.id, language };
  await queueMail(centre, tx, { ...words, ...envelope });
  return true;
}

/** One text for every result and every correction, so that a mail gives nothing away. */
function wordsOfMail(
  language: Language,
  facts: { organisation: string; page: string; count: number },
): Pick<Mail, 'subject' | 'text'> {
  const t = textsIn(language, 'centre.resultMail');

  return {
    subject: t('subject'),
    text: `${t('open', facts)}\n${facts.page}\n\n${t('period', facts)}`,
  };
}

/** Other mails are not about a page. */
export async function noteFailedMail(centre: Centre, tx: Db, about: string): Promise<void> {
  const [test] = await testsById(tx, [about]);

  if (test) await announce('setBack', { centre, tx, test });
}

/** On request at the desk, or again after a page has locked. */
export async function mailResult(centre: Centre, actor: Actor, testId: string): Promise<void> {
  await change(centre, actor, async ({ tx, record }) => {
    const test = await requireTest(tx, actor, testId);
    if (!test.finished_at) throw new HttpError(409, 'no-result', 'This test has no result.');

    if (!personOf(centre, test).email) {
      throw new HttpError(409, 'email-needed', 'This person gave no e-mail address.');
    }

    if (!(await mailPage({ centre, tx, test }))) {
      throw new HttpError(
        409,
        'no-mail-consent',
        'This person has not consented to a mail. Record that first.',
      );
    }

    await announce('progressed', { centre, tx, testIds: [testId] });
    await record({ action: 'result-mailed', subjectId: testId });
  });

  centre.wake();
}
