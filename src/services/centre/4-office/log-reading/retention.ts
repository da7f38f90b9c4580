import type { Job } from '#platform/jobs/scheduler.ts';
import { before, days } from '#protocol/lib/time.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { entriesAfter, follows, headOf, linkOf, setHead } from '../../0-ground/log/chain.ts';
import { change, note } from '../../0-ground/log/change.ts';
import type { Link } from '../../0-ground/log/tables.ts';
import { setupOf } from '../../1-setup/organisations/setup.ts';

const ENTRIES_PER_WRITE = 500;

/** Removes the entries that are older than their organisation's period, and logs that. */
export function logRetentionJob(centre: Centre): Job {
  return {
    name: 'log-retention',
    every: days(1),
    async run(signal) {
      const organisations = await centre.db.read.selectFrom('organisations').select('id').execute();
      let removed = 0;

      for (const { id } of organisations) removed += await trimLog(centre, id, signal);
      return { removed };
    },
  };
}

async function trimLog(
  centre: Centre,
  organisationId: string,
  signal: AbortSignal,
): Promise<number> {
  const system = { organisationId, id: null };
  let total = 0;

  while (!signal.aborted) {
    const removed = await change(centre, system, ({ tx }) =>
      removeOldest(centre, tx, organisationId),
    );
    if (removed === 0) break;

    total += removed;
  }

  if (total > 0) await note(centre, system, { action: 'retention-applied', fields: ['log'] });
  return total;
}

/**
 * Cuts only behind an entry that is proved to be old. So nobody gets an entry removed by making it
 * look old, and a break in the chain shows for as long as the entry after it is kept.
 */
async function removeOldest(centre: Centre, tx: Db, organisationId: string): Promise<number> {
  const head = await headOf(centre, tx, organisationId);
  if (!head) return 0;

  const { retention } = await setupOf(tx, organisationId);
  const until = before(centre.clock.now(), days(retention.logDays)).getTime();

  let previous = head.start;
  let start: Link | undefined;

  for (const row of await entriesAfter(tx, organisationId, previous.number, ENTRIES_PER_WRITE)) {
    if (follows(centre, previous, row)) {
      if (row.created_at > until) break;

      start = linkOf(row);
    }

    previous = linkOf(row);
  }

  if (!start) return 0;

  await setHead(centre, tx, organisationId, { ...head, start });
  await tx
    .deleteFrom('log_entries')
    .where('organisation_id', '=', organisationId)
    .where('number', '<=', start.number)
    .execute();

  return start.number - head.start.number;
}
