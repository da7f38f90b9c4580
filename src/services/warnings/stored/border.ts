import { setImmediate } from 'node:timers/promises';
import type { SelectQueryBuilder } from 'kysely';
import { inChunks } from '#platform/database/database.ts';
import { startOfInterval } from '#protocol/exposure/keys.ts';
import { riskLevelFromOnset } from '#protocol/exposure/risk-levels.ts';
import { after, days, startOfHour } from '#protocol/lib/time.ts';
import {
  byLookup,
  lookupOf,
  placeOf,
  type Warnings,
  type WarningTables,
} from '../ground/context.ts';
import {
  dueHourOf,
  faultOf,
  insertKeys,
  isCurrent,
  type KeyRow,
  keyRows,
  OLDEST_KEY_DAYS,
  type RatedKey,
} from './keys.ts';

const CONFIRMED_TEST = 1;
const CLINICAL_DIAGNOSIS = 2;

/** Holds 60 countries, so that a sealed key's length does not tell its submission. */
const OUTGOING_BLOCK_BYTES = 384;

export interface TravellingKey extends RatedKey {
  reportType: number;
  origin: string;
  visitedCountries: string[];
}

/** What federation may take out of this service and put into it (S10). */
export interface Border {
  country: string;
  countOutgoing(): Promise<number>;

  /** Consented PCR keys that are past their embargo, still current, and not marked as sent. */
  outgoing(limit: number): Promise<TravellingKey[]>;
  markSent(keys: { keyData: Uint8Array }[]): Promise<void>;

  /** Stores another country's keys for publishing. Repeating a call changes nothing. */
  storeForeign(
    keys: TravellingKey[],
  ): Promise<{ stored: number; repeated: number; skipped: number }>;
}

export function borderOf(warnings: Warnings): Border {
  const { db, keyring, settings } = warnings;

  return {
    country: settings.country,

    async countOutgoing() {
      const counting = readyToLeave(warnings).select((row) => row.fn.countAll<number>().as('n'));

      return (await counting.executeTakeFirstOrThrow()).n;
    },

    async outgoing(limit) {
      const rows = await readyToLeave(warnings)
        .select(['lookup', 'sealed'])
        .orderBy('lookup')
        .limit(limit)
        .execute();

      return rows.flatMap(({ lookup, sealed }) => {
        if (!sealed) return [];

        const place = placeOf('outgoing_keys', lookup);
        const { keyData, visited, ...values } = keyring.openJson(place, sealed);

        return {
          ...values,
          keyData: Buffer.from(keyData, 'base64'),
          reportType: CONFIRMED_TEST,
          origin: settings.country,
          visitedCountries: visited.match(/../g) ?? [],
        };
      });
    },

    async markSent(keys) {
      const lookups = keys.map(({ keyData }) => lookupOf(warnings, 'outgoing', keyData));

      await db.write(async ({ tx }) => {
        for (const chunk of inChunks(lookups.sort(Buffer.compare))) {
          const update = tx.updateTable('outgoing_keys').set({ sealed: null });
          await update.where('lookup', 'in', chunk).execute();
        }
      });
    },

    storeForeign: (keys) => storeForeign(warnings, keys),
  };
}

export function outgoingRows(
  warnings: Warnings,
  keys: RatedKey[],
  { visitedCountries, now }: { visitedCountries: string[]; now: Date },
): WarningTables['outgoing_keys'][] {
  const { keyring, settings } = warnings;
  const visited = [...new Set([...visitedCountries, settings.country])].sort().join('');
  const deletedAt = after(startOfHour(now), days(settings.deleteAfterDays));

  const rows = keys.map((key) => {
    const lookup = lookupOf(warnings, 'outgoing', key.keyData);
    const start = startOfInterval(key.rollingStartIntervalNumber);
    const tooOldAt = after(start, days(OLDEST_KEY_DAYS + 1));

    const value = {
      keyData: Buffer.from(key.keyData).toString('base64'),
      rollingStartIntervalNumber: key.rollingStartIntervalNumber,
      rollingPeriod: key.rollingPeriod,
      transmissionRiskLevel: key.transmissionRiskLevel,
      daysSinceOnsetOfSymptoms: key.daysSinceOnsetOfSymptoms,
      visited,
    };

    return {
      lookup,
      due_at: dueHourOf(key, now).getTime(),
      expires_at: Math.min(deletedAt.getTime(), tooOldAt.getTime()),
      sealed: keyring.sealJson(placeOf('outgoing_keys', lookup), value, OUTGOING_BLOCK_BYTES),
    };
  });

  return rows.sort(byLookup);
}

function readyToLeave({
  db,
  clock,
}: Warnings): SelectQueryBuilder<WarningTables, 'outgoing_keys', object> {
  const now = clock.now().getTime();

  return db.read
    .selectFrom('outgoing_keys')
    .where('sealed', 'is not', null)
    .where('due_at', '<=', now)
    .where('expires_at', '>', now);
}

async function storeForeign(
  warnings: Warnings,
  keys: TravellingKey[],
): ReturnType<Border['storeForeign']> {
  const now = warnings.clock.now();
  const rows: KeyRow[] = [];
  let stored = 0;

  for (const chunk of inChunks(keys)) {
    rows.push(...chunk.flatMap((key) => foreignRows(warnings, key, now)));
    await setImmediate();
  }

  // Sorted as a whole, so that each write touches one stretch of the table and not all of it.
  for (const chunk of inChunks(rows.sort(byLookup))) {
    stored += await warnings.db.write(({ tx }) => insertKeys(tx, chunk));
  }

  return { stored, repeated: rows.length - stored, skipped: keys.length - rows.length };
}

/** One row, or none for a key that is not to be published. */
function foreignRows(warnings: Warnings, sent: TravellingKey, now: Date): KeyRow[] {
  // Each country has its own scale of levels, but all share the days since onset.
  const key = { ...sent, transmissionRiskLevel: riskLevelFromOnset(sent.daysSinceOnsetOfSymptoms) };
  const visited = [sent.origin, ...sent.visitedCountries];

  const isConfirmed = [CONFIRMED_TEST, CLINICAL_DIAGNOSIS].includes(sent.reportType);
  const isWanted = visited.some((country) => warnings.countries.includes(country));
  if (!isConfirmed || !isWanted || faultOf(key) || !isCurrent(key, now)) return [];

  return keyRows(warnings, [key], { home: visited.includes(warnings.settings.country), now });
}
