import { type SqlBool, sql } from 'kysely';
import { startOfHourNumber } from '#protocol/exposure/paths.ts';
import { days } from '#protocol/lib/time.ts';
import type { Warnings } from '../ground/context.ts';
import { holdOpen } from './progress.ts';

/** Decides which keys and reports go into an hour's packages. A decision is stored, and stands. */

/** A key that has waited this long for company would no longer count on any phone. */
const LONGEST_WAIT = days(10);
const ROWS_PER_WRITE = 1000;

export type PublishedTable = 'exposure_keys' | 'check_in_reports';

interface Choice {
  table: PublishedTable;
  hour: number;

  /** For keys. */
  home?: boolean;
}

/** Keys at home wait until there are enough to hide each person among others. */
export async function chooseKeys(warnings: Warnings, hour: number): Promise<void> {
  const { db, settings } = warnings;
  const atHome: Choice = { table: 'exposure_keys', hour, home: true };

  const begunBeforeCrash = await db.read
    .selectFrom('exposure_keys')
    .select('lookup')
    .where('package_at', '=', startOfHourNumber(hour).getTime())
    .where('home', '=', 1)
    .limit(1)
    .executeTakeFirst();

  const some = await waiting(warnings, atHome, { limit: settings.minimumKeys });
  if (begunBeforeCrash || some.length === settings.minimumKeys) await assign(warnings, atHome);

  await assign(warnings, { ...atHome, home: false });
}

export function chooseReports(warnings: Warnings, hour: number): Promise<void> {
  return assign(warnings, { table: 'check_in_reports', hour });
}

export async function hasWaitingReports(warnings: Warnings, hour: number): Promise<boolean> {
  return (await waiting(warnings, { table: 'check_in_reports', hour }, { limit: 1 })).length > 0;
}

/** What was stored too late for its own hour is still waiting, and goes into this one. */
async function waiting(
  { db }: Warnings,
  { table, hour, home }: Choice,
  { limit, after = Buffer.alloc(0) }: { limit: number; after?: Buffer },
): Promise<Buffer[]> {
  const start = startOfHourNumber(hour).getTime();

  const rows = await db.read
    .selectFrom(table)
    .select('lookup')
    .where('package_at', 'is', null)
    .where('lookup', '>', after)
    .where('due_at', '<=', start)
    .where('arrived_at', '>', start - LONGEST_WAIT)
    .$if(home !== undefined, (query) => query.where(sql<SqlBool>`home = ${Number(home)}`))
    .orderBy('package_at')
    .orderBy('lookup')
    .limit(limit)
    .execute();

  return rows.map(({ lookup }) => lookup);
}

/** In short writes, so that submissions get their turn in between. */
async function assign(warnings: Warnings, choice: Choice): Promise<void> {
  const package_at = startOfHourNumber(choice.hour).getTime();
  let after: Buffer | undefined;

  for (;;) {
    const lookups = await waiting(warnings, choice, { limit: ROWS_PER_WRITE, after });
    if (lookups.length === 0) return;

    await warnings.db.write(async (write) => {
      await holdOpen(write, choice.hour);

      const update = write.tx.updateTable(choice.table).set({ package_at });
      await update.where('lookup', 'in', lookups).execute();
    });
    after = lookups.at(-1);
  }
}
