import { z } from 'zod';
import { inChunks } from '#platform/database/database.ts';
import { before, days } from '#protocol/lib/time.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { dayAt, requireSite, type Site, worksAt } from '../../1-setup/organisations/sites.ts';
import { bookingSummary, expectedAt, summaryOf } from '../../2-record/bookings/expected.ts';
import { codeLookup } from '../../2-record/bookings/records.ts';
import { type TestRow, testByCode } from '../../2-record/test-record/access.ts';
import { wordsOf } from '../../2-record/test-record/names.ts';
import { summariesOf } from '../board/summaries.ts';
import { testSummary } from '../board/views.ts';
import { testsWithWords } from './terms.ts';

const DAYS_SEARCHED = 14;
const MAX_FOUND = 30;
const MAX_WORDS = 8;

export const found = z.object({
  byCode: z
    .boolean()
    .describe("Whether the text is a sample id, a kit's barcode or a booking code."),
  tests: z.array(testSummary).describe(`Of the last ${DAYS_SEARCHED} days, unless found by code.`),
  bookings: z.array(bookingSummary).describe('Of today, unless found by code. For the desk only.'),
});

type Found = z.input<typeof found>;

/** Takes whatever was scanned or typed: a code, or names and a birth date. */
export async function find(
  centre: Centre,
  actor: Actor,
  siteId: string,
  text: string,
): Promise<Found> {
  const site = await requireSite(centre.db.read, actor, siteId);
  const isDesk = actor.roles.includes('desk');

  const tests = await summariesOf(centre, await testsByCode(centre, actor, text));
  const bookings = isDesk ? await bookingsByCode(centre, actor, text) : [];
  if (tests.length + bookings.length > 0) return { byCode: true, tests, bookings };

  const words = wordsOf(text).slice(0, MAX_WORDS);
  if (words.length === 0) return { byCode: false, tests, bookings };

  const day = dayAt(site, centre.clock.now());
  const expected = isDesk ? (await expectedAt(centre, site, { day, text })).waiting : [];

  return {
    byCode: false,
    tests: await summariesOf(centre, await testsByWords(centre, actor, site, words)),
    bookings: expected.slice(0, MAX_FOUND),
  };
}

async function testsByCode({ db }: Centre, actor: Actor, text: string): Promise<TestRow[]> {
  const row = await testByCode(db.read, actor.organisationId, text);

  return row && worksAt(actor, row.site_id) ? [row] : [];
}

async function bookingsByCode(
  centre: Centre,
  actor: Actor,
  text: string,
): Promise<Found['bookings']> {
  const rows = await centre.db.read
    .selectFrom('bookings')
    .innerJoin('sites', 'sites.id', 'site_id')
    .selectAll('bookings')
    .where('code_lookup', '=', codeLookup(centre, text))
    .where('organisation_id', '=', actor.organisationId)
    .execute();

  return rows.filter((row) => worksAt(actor, row.site_id)).map((row) => summaryOf(centre, row));
}

async function testsByWords(
  centre: Centre,
  actor: Actor,
  site: Site,
  words: string[],
): Promise<TestRow[]> {
  const now = centre.clock.now();

  // In half days, so that a day of 23 hours is not stepped over.
  const moments = Array.from({ length: 2 * DAYS_SEARCHED + 1 }, (_, step) =>
    before(now, days(step / 2)),
  );
  const recent = [...new Set(moments.map((moment) => dayAt(site, moment)))];
  const rows: TestRow[] = [];

  for (const chunk of inChunks(await testsWithWords(centre, actor.organisationId, recent, words))) {
    rows.push(
      ...(await centre.db.read.selectFrom('tests').selectAll().where('id', 'in', chunk).execute()),
    );
  }

  return rows
    .filter((row) => worksAt(actor, row.site_id))
    .sort((one, other) => other.sampled_at - one.sampled_at)
    .slice(0, MAX_FOUND);
}
