import type { Queries, Transaction } from '#platform/database/database.ts';
import { hourNumberOf } from '#protocol/exposure/paths.ts';
import type { Warnings, WarningTables } from '../ground/context.ts';

/** The number of the last hour whose packages are final. Nothing before the first run. */
export async function closedHour(db: Queries<WarningTables>): Promise<number | undefined> {
  const row = await db.selectFrom('publishing').select('closed_hour').executeTakeFirst();

  return row?.closed_hour;
}

/** The first run starts with the last finished hour, or with an earlier one that has arrivals. */
export async function startPublishing({ db, clock }: Warnings): Promise<number> {
  const closed = await closedHour(db.read);
  if (closed !== undefined) return closed;

  let first = hourNumberOf(clock.now()) - 1;

  for (const table of ['exposure_keys', 'check_in_reports'] as const) {
    const oldest = db.read.selectFrom(table).select('arrived_at').orderBy('arrived_at').limit(1);
    const row = await oldest.executeTakeFirst();

    if (row) first = Math.min(first, hourNumberOf(new Date(row.arrived_at)));
  }

  await db.write(({ tx }) =>
    tx
      .insertInto('publishing')
      .values({ id: 1, closed_hour: first - 1 })
      .execute(),
  );
  return first - 1;
}

/** Begins every write for an hour. It stops a process that lost the job's lease without noticing. */
export async function holdOpen(
  { tx, lock }: Transaction<WarningTables>,
  hour: number,
): Promise<void> {
  await lock('publishing');

  const closed = await closedHour(tx);
  if (closed !== undefined && closed >= hour) throw new Error('Another process closed this hour.');
}

export async function close({ tx }: Transaction<WarningTables>, hour: number): Promise<void> {
  await tx.updateTable('publishing').set({ closed_hour: hour }).execute();
}
