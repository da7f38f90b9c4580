/** Takes back the rights to warn that a training gave out beside real ones (C14). */

import { inChunks } from '#platform/database/database.ts';
import { rowsOf } from '#platform/database/pages.ts';
import { hours, minutes, startOfHour } from '#protocol/lib/time.ts';
import { placeOf, type TanOrigin, type Verification } from './context.ts';

/** What is known of a training. Times are Unix milliseconds. */
export interface TrainingTraces {
  /** Under which its results were uploaded. */
  labId: string | undefined;

  /** The starts of the hours in which its hotline account issued teleTANs. */
  teleTanHours: number[];
}

/**
 * Nothing ties a TAN to its test, or a teleTAN to its issuer (S5). So whatever can have come from
 * the training goes: the hotline can replace a real one, and nobody can take back a false warning.
 */
export async function voidTraining(
  verification: Verification,
  { labId, teleTanHours }: TrainingTraces,
): Promise<void> {
  const { db, keyring, settings, results } = verification;
  const lifetimes = {
    TEST: minutes(settings.teleTanMinutes),
    EVENT: hours(settings.eventTeleTanHours),
  };

  const isInDoubt = (at: number, lifetime: number): boolean =>
    teleTanHours.some((hour) => at >= hour && at < hour + hours(1) + lifetime);

  /** By origin, the first hour in which the training can have earned a TAN. */
  const since = new Map<TanOrigin, number>();
  const note = (origin: TanOrigin, at: number): unknown =>
    since.set(origin, Math.min(since.get(origin) ?? at, startOfHour(new Date(at)).getTime()));

  const registrations: Buffer[] = [];

  for await (const { lookup, sealed, created_at } of rowsOf(db.read, 'registrations', 'lookup')) {
    const { subject, hasTan } = keyring.openJson(placeOf('registrations', lookup), sealed);

    if ('teleTan' in subject) {
      if (!isInDoubt(created_at, lifetimes[subject.teleTan])) continue;

      registrations.push(lookup);
      if (hasTan) note(subject.teleTan, created_at);
    } else if (hasTan && labId) {
      const found = await results.resultForApp(subject.key);
      if (found.labId !== labId) continue;

      note(found.result.kind === 'antigen' ? 'antigen' : 'pcr', created_at);
    }
  }

  const tans = (await db.read.selectFrom('tans').selectAll().execute()).filter((row) => {
    const { origin } = keyring.openJson(placeOf('tans', row.lookup), row.sealed);

    return row.created_at >= (since.get(origin) ?? Infinity);
  });

  const teleTans = (await db.read.selectFrom('tele_tans').selectAll().execute()).filter((row) =>
    isInDoubt(row.created_at, 0),
  );

  const due = [
    ['registrations', registrations],
    ['tans', tans.map(({ lookup }) => lookup)],
    ['tele_tans', teleTans.map(({ lookup }) => lookup)],
  ] as const;

  await db.write(async ({ tx }) => {
    for (const [table, lookups] of due) {
      for (const chunk of inChunks(lookups)) {
        await tx.deleteFrom(table).where('lookup', 'in', chunk).execute();
      }
    }
  });
}
