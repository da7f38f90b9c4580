import type { FastifyReply } from 'fastify';
import { sql } from 'kysely';
import { HttpError } from '#platform/http/errors.ts';
import { minutes, seconds } from '#protocol/lib/time.ts';
import type { Gateway, GatewayTables } from './ground/context.ts';

/** Counts a country's requests on all replicas, for a minute from its first one (G7). */
export async function throttle(
  { db, clock, settings }: Gateway,
  { country, kind }: Pick<GatewayTables['allowances'], 'country' | 'kind'>,
  reply: FastifyReply,
): Promise<void> {
  const now = clock.now().getTime();
  const isOver = sql`allowances.ends_at <= ${now}`;

  const { used, ends_at } = await db.write(({ tx }) =>
    tx
      .insertInto('allowances')
      .values({ country, kind, used: 1, ends_at: now + minutes(1) })
      .onConflict((conflict) =>
        conflict.columns(['country', 'kind']).doUpdateSet({
          used: sql`case when ${isOver} then 1 else allowances.used + 1 end`,
          ends_at: sql`case when ${isOver} then excluded.ends_at else allowances.ends_at end`,
        }),
      )
      .returning(['used', 'ends_at'])
      .executeTakeFirstOrThrow(),
  );

  const most = kind === 'upload' ? settings.uploadsPerMinute : settings.downloadsPerMinute;
  if (used <= most) return;

  reply.header('retry-after', Math.ceil((ends_at - now) / seconds(1)));
  throw new HttpError(429, 'throttled', `A country may make ${most} of these a minute.`);
}
