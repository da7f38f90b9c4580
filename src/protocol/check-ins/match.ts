import { bytesToHex } from '@noble/hashes/utils.js';
import { minutes } from '../lib/time.ts';
import type { CheckInOverlap } from '../risk/encounters.ts';
import { type Span, splitAtMidnight } from '../risk/utc-days.ts';
import { spanOf } from './intervals.ts';
import { type CheckInRecord, type CheckInReport, decryptCheckIn } from './reports.ts';
import { locationHashOf } from './secrets.ts';
import type { CheckIn } from './types.ts';

/** A report that was opened. `id` tells a repeat from a second guest's report. */
export interface Warning extends CheckInRecord {
  id: string;
}

/**
 * Finds the time that a phone's check-ins share with published reports. Leave out the check-ins
 * that the phone itself submitted. A report that is given twice counts once.
 *
 * @example
 * const overlaps = await matchCheckIns(checkIns, reports);
 * const { level } = calculateRisk({ overlaps, now: new Date() });
 */
export async function matchCheckIns<Own extends CheckIn>(
  checkIns: readonly Own[],
  reports: readonly CheckInReport[],
): Promise<CheckInOverlap<Own>[]> {
  const warnings = await warningsFor(checkIns, reports);

  return checkIns.flatMap((checkIn) => overlapsOf(checkIn, warnings.get(checkIn) ?? []));
}

/** Opens the reports about each venue. Those about others are not touched. */
export async function warningsFor<Visit extends Pick<CheckIn, 'locationId'>>(
  visits: readonly Visit[],
  reports: readonly CheckInReport[],
): Promise<Map<Visit, Warning[]>> {
  const hashOf = (visit: Visit): string => bytesToHex(locationHashOf(visit.locationId));
  const byVenue = new Map<string, CheckInReport[]>(visits.map((visit) => [hashOf(visit), []]));

  for (const report of reports) byVenue.get(bytesToHex(report.locationIdHash))?.push(report);

  const found = new Map<Visit, Warning[]>();
  for (const visit of visits) {
    found.set(visit, await open(visit.locationId, byVenue.get(hashOf(visit)) ?? []));
  }

  return found;
}

export function overlapsOf<Stay extends Span>(
  checkIn: Stay,
  warnings: readonly CheckInRecord[],
): CheckInOverlap<Stay>[] {
  return warnings.flatMap((warning) => {
    const warned = spanOf(warning);
    const start = new Date(Math.max(warned.start.getTime(), checkIn.start.getTime()));
    const end = new Date(Math.min(warned.end.getTime(), checkIn.end.getTime()));

    return splitAtMidnight({ start, end })
      .map((piece) => ({
        checkIn,
        day: piece.start,
        minutes: Math.round((piece.end.getTime() - piece.start.getTime()) / minutes(1)),
        transmissionRiskLevel: warning.transmissionRiskLevel,
      }))
      .filter((overlap) => overlap.minutes > 0);
  });
}

async function open(locationId: Uint8Array, reports: CheckInReport[]): Promise<Warning[]> {
  const warnings = new Map<string, Warning>();

  for (const report of reports) {
    const id = bytesToHex(report.mac);
    const record = await decryptCheckIn(locationId, report);

    if (record) warnings.set(id, { ...record, id });
  }

  return [...warnings.values()];
}
