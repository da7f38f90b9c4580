import { z } from 'zod';
import { before, days, isPlainDate } from '#protocol/lib/time.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { dayAt, requireSite, type Site, worksAt } from '../../1-setup/organisations/sites.ts';
import { bookingSummary, expectedAt, summaryOf } from '../../2-record/bookings/expected.ts';
import { codeLookup } from '../../2-record/bookings/records.ts';
import { type TestRow, testByCode } from '../../2-record/test-record/access.ts';
import { wordsOf } from '../../2-record/test-record/names.ts';
import { summariesOf } from '../board/summaries.ts';
import { testSummary } from '../board/views.ts';
import { type Candidate, candidateOf, matching } from './candidates.ts';
import { DAYS_SEARCHED, recentCandidates } from './recent-names.ts';
import { testsBornOn } from './terms.ts';

const MAX_FOUND = 30;

export const found = z.object({
  byCode: z
    .boolean()
    .describe("Whether the text is a sample id, a kit's barcode or a booking code."),
  tests: z.array(testSummary).describe(`Of the last ${DAYS_SEARCHED} days, unless found by code.`),
  bookings: z.array(bookingSummary).describe('Of today, unless found by code. For the desk only.'),
});

type Found = z.input<typeof found>;

/** Takes whatever was scanned or typed: a code, or the starts of names and a birth date. */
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

  const words = wordsOf(text);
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
  const ids = matching(await candidatesFor(centre, site, words), words)
    .filter(({ siteId }) => worksAt(actor, siteId))
    .slice(0, MAX_FOUND)
    .map(({ id }) => id);
  if (ids.length === 0) return [];

  const rows = await centre.db.read
    .selectFrom('tests')
    .selectAll()
    .where('id', 'in', ids)
    .execute();

  return rows.sort((one, other) => ids.indexOf(one.id) - ids.indexOf(other.id));
}

/** With a whole birth date, as the desk asks at every registration, only a few rows are opened. */
async function candidatesFor(
  centre: Centre,
  site: Site,
  words: string[],
): Promise<Iterable<Candidate>> {
  const birthDate = words.find(isPlainDate);
  if (!birthDate) return recentCandidates(centre, site.organisationId);

  // In half days, so that a day of 23 hours is not stepped over.
  const moments = Array.from({ length: 2 * DAYS_SEARCHED + 1 }, (_, step) =>
    before(centre.clock.now(), days(step / 2)),
  );
  const recent = [...new Set(moments.map((moment) => dayAt(site, moment)))];
  const rows = await testsBornOn(centre, site.organisationId, recent, [birthDate]);

  return rows.map((row) => candidateOf(centre, row));
}
