import type { CheckInReport } from '#protocol/check-ins/reports.ts';
import { startOfHour } from '#protocol/lib/time.ts';
import { byLookup, lookupOf, type Published, placeOf, type Warnings } from '../ground/context.ts';

/** The parts of a report and their lengths. A stored report is these, one after another. */
export const REPORT_PARTS = [
  ['locationIdHash', 32],
  ['iv', 16],
  ['encryptedCheckInRecord', 16],
  ['mac', 32],
] as const;

export function reportRows(warnings: Warnings, reports: CheckInReport[], now: Date): Published[] {
  const hour = startOfHour(now).getTime();

  const rows = reports.map((report) => {
    const record = Buffer.concat(REPORT_PARTS.map(([part]) => report[part]));
    const lookup = lookupOf(warnings, 'report', record);
    const sealed = warnings.keyring.seal(placeOf('check_in_reports', lookup), record);

    return { lookup, arrived_at: hour, due_at: hour, package_at: null, sealed };
  });

  return rows.sort(byLookup);
}

export function reportFromRecord(record: Buffer): CheckInReport {
  return {
    locationIdHash: record.subarray(0, 32),
    iv: record.subarray(32, 48),
    encryptedCheckInRecord: record.subarray(48, 64),
    mac: record.subarray(64),
  };
}
