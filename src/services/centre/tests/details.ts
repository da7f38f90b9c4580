import { type Centre, type Db, placeOf } from '../context.ts';
import { toInstant } from '../fields.ts';
import { note } from '../input-log/change.ts';
import { requireSite } from '../organisations/sites.ts';
import { type Actor, namesOf } from '../staff/accounts.ts';
import { requireTest, type TestRow } from './access.ts';
import { consentOf } from './consent.ts';
import { type OpenedTest, openTests } from './summaries.ts';
import type { TestDetails } from './views.ts';

/** What the board shows of one test. Screens poll this for the delivery state. */
export async function readSummary(
  centre: Centre,
  actor: Actor,
  testId: string,
): Promise<OpenedTest> {
  return openTest(centre, await requireTest(centre.db.read, actor, testId));
}

/** Everything about one test. Looking at it is logged (C2). */
export async function readDetails(
  centre: Centre,
  actor: Actor,
  testId: string,
): Promise<TestDetails> {
  const { read } = centre.db;
  const row = await requireTest(read, actor, testId);
  await note(centre, actor, { action: 'test-read', subjectId: testId });

  const test = await openTest(centre, row);
  const consent = await consentOf(centre, read, testId);
  const names = await namesOf(centre, read, actor.organisationId);
  const act = (at: number, by: string): { at: string; by: string } => ({
    at: toInstant(at),
    by: names.get(by) ?? '',
  });

  // Whoever has the link can claim the result, so it goes only to those who hand it over (C6).
  const sealedLink = actor.roles.includes('desk') ? row.link : null;

  return {
    ...test,
    disease: row.disease,
    site: await requireSite(read, actor, row.site_id),
    link: sealedLink && centre.keyring.openJson(placeOf('tests', testId, 'link'), sealedLink).text,
    results: test.results.map((result) => ({ ...result, by: names.get(result.staffId) ?? '' })),
    consent: {
      ...consent,
      wording: consent.wordingHash && (await wordingText(read, consent.wordingHash)),
      recorded: act(consent.recordedAt, consent.recordedBy),
      withdrawn: consent.withdrawn && act(consent.withdrawn.at, consent.withdrawn.by),
    },
  };
}

async function openTest(centre: Centre, row: TestRow): Promise<OpenedTest> {
  const [test] = await openTests(centre, [row]);
  if (!test) throw new Error('A test did not open.');

  return test;
}

async function wordingText(db: Db, hash: string): Promise<string> {
  const wording = db.selectFrom('wordings').select('text').where('hash', '=', hash);

  return (await wording.executeTakeFirstOrThrow()).text;
}
