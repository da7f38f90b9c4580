import { inChunks, type Queries } from '#platform/database/database.ts';
import {
  type ExposureKey,
  endOf,
  firstIntervalOfDay,
  INTERVALS_PER_DAY,
  intervalOf,
  KEY_BYTES,
  startOfInterval,
} from '#protocol/exposure/keys.ts';
import { encodeRiskLevel, LOWEST_PUBLISHED_LEVEL } from '#protocol/exposure/risk-levels.ts';
import { after, minutes, startOfHour } from '#protocol/lib/time.ts';
import {
  byLookup,
  lookupOf,
  placeOf,
  type Warnings,
  type WarningTables,
} from '../ground/context.ts';

/** Phones accept an identifier for this long after its time, so a key must stay secret as long. */
const EMBARGO = minutes(120);

export const OLDEST_KEY_DAYS = 14;

/** A stored key is its data, then its start in four bytes, its period and its level. */
const START = KEY_BYTES;
const PERIOD = START + 4;
const LEVEL = PERIOD + 1;

export interface RatedKey extends ExposureKey {
  transmissionRiskLevel: number;
  daysSinceOnsetOfSymptoms: number;
}

export type KeyRow = WarningTables['exposure_keys'];

/** What is wrong with a key, if anything is. */
export function faultOf(key: RatedKey): string | undefined {
  const isWithin = (value: number, min: number, max: number): boolean =>
    Number.isInteger(value) && value >= min && value <= max;

  if (key.keyData.length !== KEY_BYTES) return `key_data must be ${KEY_BYTES} bytes`;
  if (key.rollingStartIntervalNumber % INTERVALS_PER_DAY !== 0) {
    return 'rolling_start_interval_number must be a midnight, which is a multiple of 144';
  }
  if (!isWithin(key.rollingPeriod, 1, INTERVALS_PER_DAY)) return 'rolling_period must be 1 to 144';
  if (!isWithin(key.transmissionRiskLevel, 1, 8)) return 'transmission_risk_level must be 1 to 8';
  if (!isWithin(key.daysSinceOnsetOfSymptoms, -15, 4000)) {
    return 'days_since_onset_of_symptoms must be -15 to 4000';
  }

  return undefined;
}

export function isCurrent({ rollingStartIntervalNumber: start }: ExposureKey, now: Date): boolean {
  const oldest = firstIntervalOfDay(now) - OLDEST_KEY_DAYS * INTERVALS_PER_DAY;

  return start >= oldest && start <= intervalOf(now);
}

/** The first hour that a key may be passed on in. */
export function dueHourOf(key: ExposureKey, now: Date): Date {
  const arrival = startOfHour(now);
  const embargoEnd = after(startOfInterval(endOf(key)), EMBARGO);

  return arrival > embargoEnd ? arrival : startOfHour(after(embargoEnd, minutes(60)));
}

/** A key of a level that is never published gets no row. */
export function keyRows(
  warnings: Warnings,
  keys: RatedKey[],
  { home, now }: { home: boolean; now: Date },
): KeyRow[] {
  const published = keys.filter((key) => key.transmissionRiskLevel >= LOWEST_PUBLISHED_LEVEL);

  return published.map((key) => {
    const lookup = lookupOf(warnings, 'key', key.keyData);

    const record = Buffer.alloc(LEVEL + 1);
    record.set(key.keyData);
    record.writeInt32BE(key.rollingStartIntervalNumber, START);
    record.writeUInt8(key.rollingPeriod, PERIOD);
    record.writeUInt8(key.transmissionRiskLevel, LEVEL);

    return {
      lookup,
      home: Number(home),
      arrived_at: startOfHour(now).getTime(),
      due_at: (home ? dueHourOf(key, now) : startOfHour(now)).getTime(),
      package_at: null,
      sealed: warnings.keyring.seal(placeOf('exposure_keys', lookup), record),
    };
  });
}

/** Says how many were new. A key is published once, however often and by whomever it is sent. */
export async function insertKeys(tx: Queries<WarningTables>, rows: KeyRow[]): Promise<number> {
  let inserted = 0;

  for (const chunk of inChunks(rows.toSorted(byLookup))) {
    const { numInsertedOrUpdatedRows } = await tx
      .insertInto('exposure_keys')
      .values(chunk)
      .onConflict((conflict) => conflict.doNothing())
      .executeTakeFirst();

    inserted += Number(numInsertedOrUpdatedRows);
  }

  return inserted;
}

/** A stored key as it is published. */
export function fromRecord(record: Buffer): Required<ExposureKey> {
  const transmissionRiskLevel = record.readUInt8(LEVEL);

  return {
    keyData: record.subarray(0, KEY_BYTES),
    rollingStartIntervalNumber: record.readInt32BE(START),
    rollingPeriod: record.readUInt8(PERIOD),
    transmissionRiskLevel,
    ...encodeRiskLevel(transmissionRiskLevel),
  };
}
