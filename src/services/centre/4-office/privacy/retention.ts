import { deleteUntil } from '#platform/database/database.ts';
import type { Counts, Job } from '#platform/jobs/scheduler.ts';
import { before, days, hours } from '#protocol/lib/time.ts';
import { type Centre, placeOf } from '../../0-ground/context.ts';
import { type Change, change } from '../../0-ground/log/change.ts';
import { type OrganisationSetup, setupOf } from '../../1-setup/organisations/setup.ts';
import { deleteBookings } from '../../2-record/bookings/records.ts';
import { personOf } from '../../2-record/test-record/access.ts';
import { eraseTests } from '../../2-record/test-record/erasure.ts';
import { noteDroppedReports } from './erasure.ts';

/** Few enough that a desk never waits long for the organisation's lock. */
const ROWS_PER_STEP = 200;

/** Handles some of the rows from before `until`, and says how many. */
type Step = (
  centre: Centre,
  changing: Change,
  organisationId: string,
  until: number,
) => Promise<number>;

type Retention = OrganisationSetup['retention'];

const STEPS: Record<string, { step: Step; daysOf(retention: Retention): number }> = {
  // A booking starts within its day, and the period begins when that day is over.
  bookings: { step: dropBookings, daysOf: ({ bookingDays }) => bookingDays + 1 },
  tests: { step: dropTests, daysOf: ({ recordDays }) => recordDays },
  contacts: { step: dropContacts, daysOf: ({ contactDays }) => contactDays },
};

/** Applies each organisation's own periods. */
export function retentionJob(centre: Centre): Job {
  return { name: 'centre-retention', every: hours(1), run: (signal) => applyAll(centre, signal) };
}

async function applyAll(centre: Centre, signal: AbortSignal): Promise<Counts> {
  const { db, clock } = centre;
  const pages = { table: 'result_pages', key: 'lookup', column: 'expires_at' } as const;
  const counts: Counts = { pages: await deleteUntil(db, signal, pages, clock.now()) };

  for (const { id } of await db.read.selectFrom('organisations').select('id').execute()) {
    const { retention } = await setupOf(db.read, id);

    for (const [name, { step, daysOf }] of Object.entries(STEPS)) {
      const until = before(clock.now(), days(daysOf(retention))).getTime();

      counts[name] = (counts[name] ?? 0) + (await repeat(centre, signal, id, step, until));
    }
  }

  return counts;
}

async function repeat(
  centre: Centre,
  signal: AbortSignal,
  organisationId: string,
  step: Step,
  until: number,
): Promise<number> {
  let total = 0;

  for (let count = ROWS_PER_STEP; count === ROWS_PER_STEP && !signal.aborted; total += count) {
    count = await change(centre, { organisationId, id: null }, async (changing) => {
      const handled = await step(centre, changing, organisationId, until);
      if (handled > 0) await changing.record({ action: 'retention-applied' });

      return handled;
    });
  }

  return total;
}

async function dropBookings(
  centre: Centre,
  { tx }: Change,
  organisationId: string,
  until: number,
): Promise<number> {
  const rows = await tx
    .selectFrom('bookings')
    .innerJoin('sites', 'sites.id', 'site_id')
    .select('bookings.id')
    .where('organisation_id', '=', organisationId)
    .where('starts_at', '<=', until)
    .limit(ROWS_PER_STEP)
    .execute();

  await deleteBookings(
    centre,
    tx,
    rows.map(({ id }) => id),
  );
  return rows.length;
}

async function dropTests(
  centre: Centre,
  changing: Change,
  organisationId: string,
  until: number,
): Promise<number> {
  const rows = await changing.tx
    .selectFrom('tests')
    .select('id')
    .where('organisation_id', '=', organisationId)
    .where('sampled_at', '<=', until)
    .limit(ROWS_PER_STEP)
    .execute();

  const testIds = rows.map(({ id }) => id);

  await noteDroppedReports(centre, changing, testIds);
  await eraseTests(centre, changing.tx, testIds);
  return rows.length;
}

/** The record of a test needs name, birth date and address, but no way to reach the person. */
async function dropContacts(
  centre: Centre,
  { tx }: Change,
  organisationId: string,
  until: number,
): Promise<number> {
  const rows = await tx
    .selectFrom('tests')
    .select(['id', 'person'])
    .where('organisation_id', '=', organisationId)
    .where('trimmed_at', 'is', null)
    .where('sampled_at', '<=', until)
    .limit(ROWS_PER_STEP)
    .execute();

  for (const row of rows) {
    const kept = { ...personOf(centre, row), phone: undefined, email: undefined, note: undefined };
    const person = centre.keyring.sealJson(placeOf('tests', row.id, 'person'), kept);
    const trimmed_at = centre.clock.now().getTime();

    await tx.updateTable('tests').set({ person, trimmed_at }).where('id', '=', row.id).execute();
  }

  return rows.length;
}
