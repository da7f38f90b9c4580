import { randomBytes } from 'node:crypto';
import type { Queries } from '#platform/database/database.ts';
import { minutes } from '#protocol/lib/time.ts';
import type { Gateway, GatewayTables } from './context.ts';

/** A line of the log. It never holds a key, an address or anything that a stranger wrote (G7). */
export interface GatewayEvent {
  country?: string | undefined;
  action: string;
  status?: number;

  /** A batch's tag or a certificate's thumbprint. */
  subject?: string | undefined;
}

export type LoggedEvent = GatewayEvent & { at: Date; count: number };

const PROCESS = randomBytes(6).toString('hex');
let written = 0;

/** Requests of strangers and throttled ones are counted by the minute, or they could fill the disk. */
export async function logEvent(
  { clock }: Gateway,
  tx: Queries<GatewayTables>,
  event: GatewayEvent,
): Promise<void> {
  const { country, action, status } = event;
  const now = clock.now().getTime();

  // Ids sort in the order of writing, for events within one millisecond.
  const id =
    !country || status === 429
      ? `${Math.floor(now / minutes(1))} ${country ?? ''} ${action} ${status}`
      : `${PROCESS}${String(written++).padStart(15, '0')}`;

  await tx
    .insertInto('events')
    .values({ id, logged_at: now, ...event, count: 1 })
    .onConflict((conflict) =>
      conflict.column('id').doUpdateSet((row) => ({ count: row('events.count', '+', 1) })),
    )
    .execute();
}

/** The newest events, oldest first. */
export async function readEvents(
  { db }: Gateway,
  { country, limit }: { country?: string | undefined; limit: number },
): Promise<LoggedEvent[]> {
  const all = db.read.selectFrom('events').selectAll();
  const rows = await (country ? all.where('country', '=', country) : all)
    .orderBy('logged_at', 'desc')
    .orderBy('id', 'desc')
    .limit(limit)
    .execute();

  return rows.reverse().map((row) => ({
    at: new Date(row.logged_at),
    country: row.country ?? undefined,
    action: row.action,
    status: row.status ?? undefined,
    subject: row.subject ?? undefined,
    count: row.count,
  }));
}
