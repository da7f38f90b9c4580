import { deleteUntil } from '#platform/database/database.ts';
import { HttpError } from '#platform/http/errors.ts';
import type { Job } from '#platform/jobs/scheduler.ts';
import { hours, type Milliseconds } from '#protocol/lib/time.ts';
import type { Centre, Db } from '../context.ts';

export interface RateLimitTables {
  rate_limits: { lookup: Buffer; count: number; ends_at: number };
}

declare module '../context.ts' {
  interface CentreTables extends RateLimitTables {}
}

export interface Limit {
  name: string;
  most: number;
  per: Milliseconds;
}

/**
 * Counts one use by `who`, and refuses the one past the limit. It is part of the caller's
 * transaction, so what fails later is not counted. Only a keyed hash of `who` is stored.
 */
export async function spend(centre: Centre, tx: Db, limit: Limit, who: string): Promise<void> {
  const period = Math.floor(centre.clock.now().getTime() / limit.per);
  const lookup = centre.keyring.lookup(`limit/${limit.name}/${period}`, who);

  const { count } = await tx
    .insertInto('rate_limits')
    .values({ lookup, count: 1, ends_at: (period + 1) * limit.per })
    .onConflict((conflict) =>
      conflict.column('lookup').doUpdateSet((row) => ({ count: row('rate_limits.count', '+', 1) })),
    )
    .returning('count')
    .executeTakeFirstOrThrow();

  if (count > limit.most) throw new HttpError(429, 'too-many', 'Too many requests. Try later.');
}

export function rateLimitCleanUpJob({ db, clock }: Centre): Job {
  const rows = { table: 'rate_limits', key: 'lookup', column: 'ends_at' } as const;

  return {
    name: 'rate-limit-clean-up',
    every: hours(1),
    run: async (signal) => ({ deleted: await deleteUntil(db, signal, rows, clock.now()) }),
  };
}
