import { create, fromBinary, toBinary } from '@bufbuild/protobuf';
import type { CheckInReport } from '../check-ins/reports.ts';
import { TraceWarningPackageSchema } from '../generated/warning_packages_pb.ts';
import { decoding } from '../signed-files/errors.ts';

/** The check-in reports that arrived in one hour. */
export interface WarningPackage {
  /** Hours since 1970. */
  hour: number;
  region: string;
  reports: CheckInReport[];
}

export function encodeWarningPackage({ hour, region, reports }: WarningPackage): Uint8Array {
  const fields = { intervalNumber: hour, region, checkInProtectedReports: reports };

  return toBinary(TraceWarningPackageSchema, create(TraceWarningPackageSchema, fields));
}

/**
 * Reads the payload of a warning package.
 *
 * @throws {SignedFileError}
 * @example
 * const { reports } = decodeWarningPackage(await readSignedFile(zip, { publicKeys }));
 */
export function decodeWarningPackage(payload: Uint8Array): WarningPackage {
  const { intervalNumber, region, checkInProtectedReports } = decoding('The warning package', () =>
    fromBinary(TraceWarningPackageSchema, payload),
  );

  return { hour: intervalNumber, region, reports: checkInProtectedReports.map(bareReport) };
}

function bareReport(report: CheckInReport): CheckInReport {
  const { locationIdHash, iv, encryptedCheckInRecord, mac } = report;

  return { locationIdHash, iv, encryptedCheckInRecord, mac };
}
