import { fromBinary } from '@bufbuild/protobuf';
import { HttpError } from '#platform/http/errors.ts';
import type { CheckInReport } from '#protocol/check-ins/reports.ts';
import { fromKeyMessage } from '#protocol/exposure/key-export.ts';
import type { ExposureKey } from '#protocol/exposure/keys.ts';
import { onsetFromRiskLevel, riskLevelFromOnset } from '#protocol/exposure/risk-levels.ts';
import { MAX_CHECK_INS, MAX_KEYS, SUBMISSION_TYPES } from '#protocol/exposure/submission.ts';
import {
  type SubmissionPayload,
  SubmissionPayloadSchema,
} from '#protocol/generated/submission_pb.ts';
import type { Warnings } from '../ground/context.ts';
import { faultOf, type RatedKey } from '../stored/keys.ts';
import { REPORT_PARTS } from '../stored/reports.ts';

const SELF_REPORT_TYPES = { first: 3, last: 9 };

export interface Payload {
  type: keyof typeof SUBMISSION_TYPES;
  keys: RatedKey[];
  reports: CheckInReport[];
  consentToFederation: boolean;
  visitedCountries: string[];
}

export function noSelfReports(): HttpError {
  const message = 'This server takes no self-reports. A warning needs the TAN of a positive test.';

  return new HttpError(400, 'self-report', message);
}

/** A tested person's keys and check-ins. A browser has no keys, so either is enough. */
export function readOwnWarning(warnings: Warnings, body: Uint8Array): Payload {
  const payload = readPayload(warnings, body);

  if (payload.type === 'host') throw invalid("A host's warning goes to submission-on-behalf.");
  if (payload.keys.length + payload.reports.length === 0) {
    throw invalid('A warning needs a key or a check-in.');
  }

  return payload;
}

export function readHostWarning(warnings: Warnings, body: Uint8Array): Payload {
  const payload = readPayload(warnings, body);
  const { type, keys, reports, consentToFederation, visitedCountries } = payload;

  if (type !== 'host') throw invalid("A host's warning has the submissionType 2.");
  if (keys.length > 0 || visitedCountries.length > 0 || consentToFederation) {
    throw invalid("A host's warning has no keys, no countries and no consent to federation.");
  }

  const places = reports.map(({ locationIdHash }) => Buffer.from(locationIdHash).toString('hex'));
  if (new Set(places).size !== 1) {
    throw invalid("A host's warning has at least one check-in, and all are of one event.");
  }

  return payload;
}

function readPayload({ settings, countries }: Warnings, body: Uint8Array): Payload {
  const message = decode(body);
  const { keys, checkInProtectedReports: reports, origin, visitedCountries } = message;
  const type = typeOf(message.submissionType);

  if (keys.length > MAX_KEYS) throw invalid(`A warning holds at most ${MAX_KEYS} keys.`);
  if (reports.length > MAX_CHECK_INS) {
    throw invalid(`A warning holds at most ${MAX_CHECK_INS} check-ins.`);
  }

  if (origin !== '' && origin !== settings.country) {
    throw invalid(`origin must be empty or ${settings.country}.`);
  }

  if (!visitedCountries.every((country) => countries.includes(country))) {
    throw invalid(`visitedCountries must be among ${countries.join(', ')}.`);
  }

  reports.forEach(checkReport);

  return {
    type,
    keys: keys.map(fromKeyMessage).map(rate),
    reports,
    consentToFederation: message.consentToFederation,
    visitedCountries,
  };
}

function decode(body: Uint8Array): SubmissionPayload {
  try {
    return fromBinary(SubmissionPayloadSchema, body, { readUnknownFields: false });
  } catch {
    throw invalid('The body is not a SubmissionPayload in protobuf.');
  }
}

function typeOf(code: number): Payload['type'] {
  if (code >= SELF_REPORT_TYPES.first && code <= SELF_REPORT_TYPES.last) throw noSelfReports();

  const type = (['pcr', 'rapid', 'host'] as const).find((name) => SUBMISSION_TYPES[name] === code);
  if (!type) throw invalid('submissionType is unknown.');

  return type;
}

/** Whichever of the level and the days since onset is missing follows from the other. */
function rate(key: ExposureKey, index: number): RatedKey {
  const { transmissionRiskLevel: level, daysSinceOnsetOfSymptoms: onset } = key;

  const transmissionRiskLevel = level ?? (onset === undefined ? onset : riskLevelFromOnset(onset));
  if (transmissionRiskLevel === undefined) {
    throw invalid(`keys.${index} needs transmission_risk_level or days_since_onset_of_symptoms.`);
  }

  // Only a level out of range has no days, and that is the fault that gets named.
  const daysSinceOnsetOfSymptoms = onset ?? onsetFromRiskLevel(transmissionRiskLevel) ?? Number.NaN;
  const rated = { ...key, transmissionRiskLevel, daysSinceOnsetOfSymptoms };

  const fault = faultOf(rated);
  if (fault) throw invalid(`keys.${index}: ${fault}.`);

  return rated;
}

function checkReport(report: CheckInReport, index: number): void {
  for (const [part, bytes] of REPORT_PARTS) {
    if (report[part].length !== bytes) {
      throw invalid(`checkInProtectedReports.${index}: ${part} must be ${bytes} bytes.`);
    }
  }
}

function invalid(message: string): HttpError {
  return new HttpError(400, 'invalid-payload', message);
}
