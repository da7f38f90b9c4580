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
import { personOf, requireTest, type TestRow } from '../../2-record/test-record/access.ts';
import { consentOf } from '../../2-record/test-record/consent.ts';
import { openTask } from '../tasks/tasks.ts';

export function pageLookup({ keyring }: Centre, token: string): Buffer {
  return keyring.lookup('result-page', token);
}

/** Voids a test's page, and says how many mails that link to it had not left yet. */
export async function closePage(tx: Db, testId: string): Promise<number> {
  await tx.deleteFrom('result_pages').where('test_id', '=', testId).execute();

  return cancelMails(tx, testId);
}

/** Mails a link to a new page, if the person gave an address. Says whether they did. */
export async function mailPage(centre: Centre, tx: Db, test: TestRow): Promise<boolean> {
  const { clock, settings } = centre;
  const { email } = personOf(centre, test);
  if (!email) return false;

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

  const { language } = await consentOf(centre, tx, test.id);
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

/** For someone who asked for a mail, or who was sent one for an earlier result of this test. */
export async function mailIfWanted(centre: Centre, tx: Db, test: TestRow): Promise<void> {
  const { byMail, withdrawn } = await consentOf(centre, tx, test.id);

  if ((byMail && !withdrawn) || (await hasPage(tx, test.id))) await mailPage(centre, tx, test);
}

export async function mailUnlessMailed(centre: Centre, tx: Db, test: TestRow): Promise<void> {
  if (!(await hasPage(tx, test.id))) await mailPage(centre, tx, test);
}

/** A result whose mail did not arrive becomes a task. Other mails are not about a page. */
export async function noteFailedMail(centre: Centre, tx: Db, about: string): Promise<void> {
  if (await hasPage(tx, about)) await openTask(centre, tx, about, 'mail-failed');
}

async function hasPage(db: Db, testId: string): Promise<boolean> {
  const page = db.selectFrom('result_pages').select('test_id').where('test_id', '=', testId);

  return (await page.executeTakeFirst()) !== undefined;
}

/** On request at the desk, or again after a page has locked. */
export async function mailResult(centre: Centre, actor: Actor, testId: string): Promise<void> {
  await change(centre, actor, async ({ tx, record }) => {
    const test = await requireTest(tx, actor, testId);
    if (!test.finished_at) throw new HttpError(409, 'no-result', 'This test has no result.');

    if (!(await mailPage(centre, tx, test))) {
      throw new HttpError(409, 'email-needed', 'This person gave no e-mail address.');
    }

    await record({ action: 'result-mailed', subjectId: testId });
  });

  centre.wake();
}
