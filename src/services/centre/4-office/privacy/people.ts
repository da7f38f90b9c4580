import { z } from 'zod';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { id, line } from '../../0-ground/fields.ts';
import { note } from '../../0-ground/log/change.ts';
import { birthDate, type Person } from '../../0-ground/person.ts';
import { bookingSummary, summaryOf } from '../../2-record/bookings/expected.ts';
import { openBooking } from '../../2-record/bookings/records.ts';
import { personOf } from '../../2-record/test-record/access.ts';
import { matches } from '../../2-record/test-record/names.ts';
import { summariesOf } from '../board/summaries.ts';
import { testSummary } from '../board/views.ts';
import { testsBornOn } from '../search/terms.ts';

const MAX_RECORDS = 2000;

export const personQuery = z.object({ name: line(500), birthDate });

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

  // At an earlier visit, the person may not have known their day or month.
  const dates = [birthDate, birthDate.slice(0, 7), birthDate.slice(0, 4)];
  const isWanted = (person: Person): boolean =>
    dates.includes(person.birthDate) && matches(person, name);

  const born = await testsBornOn(
    centre,
    organisationId,
    days.map(({ day }) => day),
    dates,
  );
  const tests = await summariesOf(
    centre,
    born.filter((row) => isWanted(personOf(centre, row))),
  );

  const bookings = await read
    .selectFrom('bookings')
    .innerJoin('sites', 'sites.id', 'site_id')
    .selectAll('bookings')
    .where('organisation_id', '=', organisationId)
    .where('test_id', 'is', null)
    .execute();

  return {
    tests: tests.sort((one, other) => other.sampledAt.localeCompare(one.sampledAt)),
    bookings: bookings
      .filter((row) => isWanted(openBooking(centre, row).person))
      .map((row) => summaryOf(centre, row)),
  };
}
