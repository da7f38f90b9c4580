import { after, type Milliseconds, seconds } from '#protocol/lib/time.ts';
import type { Database } from '../database/database.ts';
import { type Migration, primaryKey, required } from '../database/migrations.ts';

/** How long a crashed process keeps others from a job. A live one renews well before. */
export const LEASE = seconds(15);

export interface LeaseTables {
  jobs: { name: string; due_at: number; holder: string | null; lease_ends_at: number };
}

export const leaseMigrations: Migration[] = [
  (db) =>
    db.schema
      .createTable('jobs')
      .addColumn('name', 'text', primaryKey)
      .addColumn('due_at', 'bigint', required)
      .addColumn('holder', 'text')
      .addColumn('lease_ends_at', 'bigint', required)
      .execute(),
];

export interface Lease {
  db: Database<LeaseTables>;
  name: string;
  holder: string;
}

/** When each job can next be claimed. One that never ran is missing. */
export async function claimableFrom(db: Database<LeaseTables>): Promise<Map<string, number>> {
  const rows = await db.read.selectFrom('jobs').selectAll().execute();

  return new Map(rows.map((row) => [row.name, Math.max(row.due_at, row.lease_ends_at)]));
}

/** Takes a job if nobody holds it and, unless `early`, if it is due. */
export function claim({ db, name, holder }: Lease, now: Date, early: boolean): Promise<boolean> {
  const lease = { holder, lease_ends_at: after(now, LEASE).getTime() };

  return db.write(async ({ tx }) => {
    const claimed = await tx
      .insertInto('jobs')
      .values({ name, due_at: 0, ...lease })
      .onConflict((conflict) =>
        conflict
          .column('name')
          .doUpdateSet(lease)
          .where('jobs.lease_ends_at', '<=', now.getTime())
          .where('jobs.due_at', '<=', early ? Number.MAX_SAFE_INTEGER : now.getTime()),
      )
      .returning('name')
      .executeTakeFirst();

    return claimed !== undefined;
  });
}

/** False when another process has taken the job over. */
export function renew(lease: Lease, now: Date): Promise<boolean> {
  return update(lease, { lease_ends_at: after(now, LEASE).getTime() });
}

export function release(lease: Lease, now: Date, dueIn: Milliseconds): Promise<boolean> {
  return update(lease, { holder: null, lease_ends_at: 0, due_at: after(now, dueIn).getTime() });
}

function update(lease: Lease, changes: Partial<LeaseTables['jobs']>): Promise<boolean> {
  return lease.db.write(async ({ tx }) => {
    const { numUpdatedRows } = await tx
      .updateTable('jobs')
      .set(changes)
      .where('name', '=', lease.name)
      .where('holder', '=', lease.holder)
      .executeTakeFirst();

    return numUpdatedRows > 0n;
  });
}
