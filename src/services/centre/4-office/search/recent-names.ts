/**
 * The names of recent tests, opened and held in memory only. An index of their beginnings in the
 * database would show which names start alike (S3).
 *
 * Every change to a test is in its organisation's log, so the log tells each process what to read
 * again, whichever process made the change.
 */

import { setImmediate } from 'node:timers/promises';
import { inChunks } from '#platform/database/database.ts';
import { before, days } from '#protocol/lib/time.ts';
import type { Centre } from '../../0-ground/context.ts';
import { CANDIDATE_COLUMNS, type Candidate, candidateOf } from './candidates.ts';

export const DAYS_SEARCHED = 14;

interface Held {
  candidates: Map<string, Candidate>;

  /** The last entry of the log that they take into account. */
  logNumber: number;
}

const memories = new WeakMap<Centre, Map<string, Promise<Held | undefined>>>();

export async function recentCandidates(
  centre: Centre,
  organisationId: string,
): Promise<Iterable<Candidate>> {
  const memory = memories.get(centre) ?? new Map<string, Promise<Held | undefined>>();

  // One after the other, so that a slow reading cannot put back what a later one has mended.
  const earlier = memory.get(organisationId) ?? Promise.resolve(undefined);
  const current = earlier.then((held) => refreshed(centre, organisationId, held));

  memory.set(
    organisationId,
    current.catch(() => undefined),
  );
  memories.set(centre, memory);

  return (await current).candidates.values();
}

async function refreshed(centre: Centre, organisationId: string, held?: Held): Promise<Held> {
  const { db, clock } = centre;
  const since = before(clock.now(), days(DAYS_SEARCHED)).getTime();

  const log = db.read.selectFrom('log_entries').where('organisation_id', '=', organisationId);
  const newest = log.select('number').orderBy('number', 'desc').limit(1);
  const logNumber = (await newest.executeTakeFirst())?.number ?? 0;

  const tests = db.read.selectFrom('tests');
  const isContinued = held !== undefined && held.logNumber <= logNumber;
  const candidates = isContinued ? held.candidates : new Map<string, Candidate>();

  const due = isContinued
    ? log.select('subject_id as id').distinct().where('number', '>', held.logNumber)
    : tests
        .select('id')
        .where('organisation_id', '=', organisationId)
        .where('sampled_at', '>', since);
  const ids = (await due.execute()).flatMap(({ id }) => id ?? []);

  for (const chunk of inChunks(ids)) {
    const rows = await tests
      .select(CANDIDATE_COLUMNS)
      .select('organisation_id')
      .where('id', 'in', chunk)
      .execute();

    // Callers choose their tests' ids, so a subject of this log may also name another's test (C1).
    const own = rows.filter((row) => row.organisation_id === organisationId);

    for (const id of chunk) candidates.delete(id);
    for (const row of own) candidates.set(row.id, candidateOf(centre, row));

    // Other requests get their turn.
    await setImmediate();
  }

  for (const { id, sampledAt } of candidates.values()) {
    if (sampledAt <= since) candidates.delete(id);
  }

  return { candidates, logNumber };
}
