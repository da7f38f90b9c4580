import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import { RAPID_TEST_KINDS } from '#protocol/results/codes.ts';
import type { Centre } from '../../0-ground/context.ts';
import { instant, token } from '../../0-ground/fields.ts';
import { FINDINGS } from '../../0-ground/findings.ts';
import { enter } from '../../0-ground/log/change.ts';
import { birthDate, person } from '../../0-ground/person.ts';
import { publicSite, publicSiteById } from '../../2-record/bookings/public-sites.ts';
import { personOf, type TestRow, testById } from '../../2-record/test-record/access.ts';
import { announce } from '../../2-record/test-record/events.ts';
import { linkOf } from '../../2-record/test-record/link.ts';
import { openTest } from '../../2-record/test-record/summaries.ts';
import { pageLookup } from './mailing.ts';
import { MAX_WRONG_TRIES, noteReading } from './readings.ts';

/** A year alone is soon guessed, so a wrong try at one counts for this many. */
const TRIES_PER_WRONG_YEAR = 3;

export const pageKey = z.object({ token, birthDate });

export const resultPage = z.object({
  site: publicSite,
  person: person.pick({ givenName: true, familyName: true, birthDate: true }),
  kind: z.enum(RAPID_TEST_KINDS),
  sampledAt: instant,
  outcome: z.enum([...FINDINGS, 'withdrawn']),
  isCorrection: z.boolean(),
  link: z.string().nullable().describe('For the app, if the person chose it.'),
});

type PageKey = z.output<typeof pageKey>;

/** The test behind a page, for whoever has the link and knows the birth date. */
export async function unlockPage(centre: Centre, key: PageKey): Promise<TestRow> {
  const lookup = pageLookup(centre, key.token);

  // A wrong try must be stored, so its refusal leaves the transaction as a value.
  const outcome = await centre.db.write(async (transaction) => {
    const { tx } = transaction;
    const current = tx
      .selectFrom('result_pages')
      .innerJoin('tests', 'tests.id', 'test_id')
      .select(['test_id', 'organisation_id', 'wrong_tries'])
      .where('lookup', '=', lookup)
      .where('expires_at', '>', centre.clock.now().getTime());

    const { organisation_id } = await current.executeTakeFirstOrThrow(gone);
    const { record } = await enter(centre, transaction, {
      organisationId: organisation_id,
      id: null,
    });

    // Read again under the lock, so that guesses sent at once are counted one by one.
    const page = await current.executeTakeFirstOrThrow(gone);
    if (page.wrong_tries >= MAX_WRONG_TRIES) return locked();

    const test = await testById(tx, page.test_id);

    const known = personOf(centre, test).birthDate;

    // An ID may give 1 January where the centre noted only the year.
    if (key.birthDate.startsWith(known)) {
      await noteReading({ centre, tx, test });
      await record({ action: 'result-page-read', subjectId: test.id });
      return test;
    }

    const wrong_tries = page.wrong_tries + (known.includes('-') ? 1 : TRIES_PER_WRONG_YEAR);
    await tx
      .updateTable('result_pages')
      .set({ wrong_tries })
      .where('lookup', '=', lookup)
      .execute();

    if (wrong_tries >= MAX_WRONG_TRIES) {
      await announce('setBack', { centre, tx, test });
      return locked();
    }

    return new HttpError(403, 'wrong-birth-date', 'The birth date is wrong.', ['birthDate']);
  });

  if (outcome instanceof HttpError) throw outcome;
  return outcome;
}

export async function readPage(centre: Centre, key: PageKey): Promise<z.input<typeof resultPage>> {
  const row = await unlockPage(centre, key);
  const test = await openTest(centre, row);

  return {
    ...test,
    site: await publicSiteById(centre, centre.db.read, row.site_id),
    outcome: test.latest?.outcome ?? 'withdrawn',
    isCorrection: test.results.length > 1,
    link: linkOf(centre, row)?.text ?? null,
  };
}

function gone(): HttpError {
  return new HttpError(404, 'unknown-page', 'This link has expired or was replaced.');
}

function locked(): HttpError {
  return new HttpError(423, 'page-locked', 'Too many wrong tries. Ask the centre for a new link.');
}
