import { z } from 'zod';
import { inChunks } from '#platform/database/database.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { id, line, plainDate } from '../../0-ground/fields.ts';
import { note } from '../../0-ground/log/change.ts';
import { bookingSummary, summaryOf } from '../../2-record/bookings/expected.ts';
import { matches } from '../../2-record/test-record/names.ts';
import { summariesOf } from '../board/summaries.ts';
import { testSummary } from '../board/views.ts';
import { testsWithWords } from '../search/terms.ts';

const MAX_RECORDS = 2000;

export const personQuery = z.object({ name: line(160), birthDate: plainDate });

export const personRecords = z.object({
  tests: z.array(testSummary),
  bookings: z.array(bookingSummary),
});

/** Staff choose among what was found, because two people can share a name and a birthday. */
export const chosenRecords = z.object({
  testIds: z.array(id).max(MAX_RECORDS),
  bookingIds: z.array(id).max(MAX_RECORDS),
});

export type ChosenRecords = z.output<typeof chosenRecords>;

/** All that the organisation holds under a name and birth date, at any site and of any age. */
export async function findPerson(
  centre: Centre,
  actor: Actor,
  { name, birthDate }: z.output<typeof personQuery>,
): Promise<z.input<typeof personRecords>> {
  const { organisationId } = actor;
  const { read } = centre.db;
  await note(centre, actor, { action: 'people-searched' });

  const days = await read
    .selectFrom('tests')
    .select('day')
    .distinct()
    .where('organisation_id', '=', organisationId)
    .execute();

  const born = await testsWithWords(
    centre,
    organisationId,
    days.map(({ day }) => day),
    [birthDate],
  );
  const tests = [];

  for (const chunk of inChunks(born)) {
    const rows = await read.selectFrom('tests').selectAll().where('id', 'in', chunk).execute();
    tests.push(...(await summariesOf(centre, rows)));
  }

  const bookings = await read
    .selectFrom('bookings')
    .innerJoin('sites', 'sites.id', 'site_id')
    .selectAll('bookings')
    .where('organisation_id', '=', organisationId)
    .where('test_id', 'is', null)
    .execute();

  const wanted = `${name} ${birthDate}`;

  return {
    tests: tests
      .filter(({ person }) => matches(person, wanted))
      .sort((one, other) => other.sampledAt.localeCompare(one.sampledAt)),
    bookings: bookings
      .map((row) => summaryOf(centre, row))
      .filter(({ person }) => matches(person, wanted)),
  };
}
