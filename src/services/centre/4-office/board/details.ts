import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { toInstant } from '../../0-ground/fields.ts';
import { note } from '../../0-ground/log/change.ts';
import { mailsAbout } from '../../0-ground/mail/queue.ts';
import { setupOf } from '../../1-setup/organisations/setup.ts';
import { siteById } from '../../1-setup/organisations/sites.ts';
import { namesOf } from '../../1-setup/staff/accounts.ts';
import { requireTest, type TestRow } from '../../2-record/test-record/access.ts';
import { amendmentsOf } from '../../2-record/test-record/amendments.ts';
import { consentOf, wordingText } from '../../2-record/test-record/consent.ts';
import { linkOf } from '../../2-record/test-record/link.ts';
import type { Consent } from '../../2-record/test-record/tables.ts';
import { type ShownTest, summaryOfTest } from './summaries.ts';
import type { TestDetails } from './views.ts';

/** What the board shows of one test. Screens poll this for the delivery state. */
export async function readSummary(
  centre: Centre,
  actor: Actor,
  testId: string,
): Promise<ShownTest & Pick<TestDetails, 'mail'>> {
  const row = await requireTest(centre.db.read, actor, testId);

  return { ...(await summaryOfTest(centre, row)), mail: await mailStateOf(centre, testId) };
}

/** Everything about one test. Looking at it is logged (C2). */
export async function readDetails(
  centre: Centre,
  actor: Actor,
  testId: string,
): Promise<TestDetails> {
  const row = await requireTest(centre.db.read, actor, testId);
  await note(centre, actor, { action: 'test-read', subjectId: testId });

  // Whoever has the link can claim the result, so it goes only to those who hand it over (C6).
  const details = await detailsOf(centre, row);
  return actor.roles.includes('desk') ? details : { ...details, link: null };
}

export async function detailsOf(centre: Centre, row: TestRow): Promise<TestDetails> {
  const { read } = centre.db;
  const test = await summaryOfTest(centre, row);
  const consent = await consentOf(centre, read, row.id);
  const names = await namesOf(centre, read, row.organisation_id);
  const { reasons } = await setupOf(read, row.organisation_id);
  const link = linkOf(centre, row);

  const act = (at: number, by: string | null): TestDetails['consent']['recorded'] => ({
    at: toInstant(at),
    by: names.get(by) ?? null,
  });

  const viewOf = async (given: Consent): Promise<TestDetails['consent']> => ({
    ...given,
    wording: given.wordingHash && (await wordingText(read, given.wordingHash)),
    recorded: act(given.recordedAt, given.recordedBy),
    withdrawn: given.withdrawn && act(given.withdrawn.at, given.withdrawn.by),
  });

  return {
    ...test,
    disease: row.disease,
    site: await siteById(read, row.site_id),
    barcode: row.barcode,
    reason: reasons.find(({ id }) => id === row.reason)?.name ?? null,
    link: link?.text ?? null,
    isLinkReplaced: link?.isReplacement ?? false,
    mail: await mailStateOf(centre, row.id),
    results: test.results.map((result) => ({ ...result, by: names.get(result.staffId) ?? '' })),
    codeNumber: link?.number ?? 0,
    reasonId: row.reason,
    amendments: (await amendmentsOf(centre, read, row.id)).map((one) => ({
      ...one,
      ...act(one.at, one.by),
    })),
    consent: await viewOf(consent),
    earlierConsents: await Promise.all((consent.earlier ?? []).map(viewOf)),
  };
}

async function mailStateOf({ db }: Centre, testId: string): Promise<TestDetails['mail']> {
  return (await mailsAbout(db.read, testId)).at(-1)?.state ?? null;
}
