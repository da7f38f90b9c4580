import { z } from 'zod';

export const PROTOBUF_BATCH = 'application/protobuf; version=1.0';
export const JSON_BATCH = 'application/json; version=1.0';

/** What the `nextBatchTag` header says at the end of the chain. */
export const NO_NEXT_BATCH = 'null';

/** The common name in the client certificate with which our gateway makes callbacks. */
export const GATEWAY_NAME = 'Befund gateway';

const positions = z.array(z.int().min(0));

/** The body of a 207: the keys' positions in the request. None of them was stored. */
export const partialUpload = z.object({
  201: positions.describe('Acceptable keys. Send them again.'),
  409: positions.describe('Keys that the gateway already has.'),
  500: positions.describe('Keys that could not be written.'),
});

/** One upload within a download batch. */
export const auditEntry = z.object({
  country: z.string(),
  uploadedTime: z.string(),
  amount: z.int().min(0),
  batchSignature: z.string(),
  uploaderThumbprint: z.string(),
  uploaderCertificate: z.string(),
  uploaderOperatorSignature: z.string(),
  uploaderSigningThumbprint: z.string(),
  signingCertificate: z.string(),
  signingCertificateOperatorSignature: z.string(),
});

export type AuditEntry = z.output<typeof auditEntry>;

export const subscription = z.object({
  callbackId: z.string(),
  url: z.string(),
  failures: z.int().optional().describe('Failed notices in a row. Absent while all is well.'),
  lastFailure: z.string().optional(),
  nextAttempt: z.string().optional(),
});

export type Subscription = z.output<typeof subscription>;

/** Our addition: every answer of a training gateway has this header. */
export const TRAINING_HEADER = 'befund-training';
