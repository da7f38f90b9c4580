import { create, toBinary } from '@bufbuild/protobuf';
import type { CheckInReport } from '../check-ins/reports.ts';
import { SubmissionPayloadSchema } from '../generated/submission_pb.ts';
import type { ExposureKey } from './keys.ts';

export const SUBMISSION_PATH = '/version/v1/diagnosis-keys';
export const HOST_WARNING_PATH = '/version/v1/submission-on-behalf';
export const PROTOBUF = 'application/x-protobuf';

export const SUBMISSION_TYPES = { pcr: 0, rapid: 1, host: 2 } as const;

/** Fifteen days, of which each can have several keys: a phone starts a new one when it hands over. */
export const MAX_KEYS = 60;
export const MAX_CHECK_INS = 120;

/** Holds the largest submission that the limits allow, and keeps the padding's length at two bytes. */
export const SUBMISSION_BYTES = 16_384;
const PADDING_PREFIX_BYTES = 3;

export interface Submission {
  submissionType: number;
  keys?: ExposureKey[];
  checkIns?: CheckInReport[];
  consentToFederation?: boolean;
  visitedCountries?: string[];
}

/** Every submission within the limits gets the same size, whatever it holds (S8). */
export function encodeSubmission({ checkIns, ...fields }: Submission): Uint8Array<ArrayBuffer> {
  const message = create(SubmissionPayloadSchema, { ...fields, checkInProtectedReports: checkIns });
  const used = toBinary(SubmissionPayloadSchema, message).length + PADDING_PREFIX_BYTES;

  // Random, so that nothing on the way can compress it.
  const padding = new Uint8Array(Math.max(0, SUBMISSION_BYTES - used));
  message.requestPadding = crypto.getRandomValues(padding);

  return toBinary(SubmissionPayloadSchema, message);
}
