import { bytesToHex } from '@noble/hashes/utils.js';
import { decodeCose, digestOf, encodeCose } from '#protocol/certificates/cose.ts';
import { encodePayload } from '#protocol/certificates/encode.ts';
import { encryptPayload } from '#protocol/certificates/encryption.ts';
import { CERTIFICATE_ROUTES, MAX_ENCRYPTED_PAYLOAD_LENGTH } from '#protocol/certificates/routes.ts';
import {
  type CertifiedTest,
  testCertificateClaims,
} from '#protocol/certificates/test-certificate.ts';
import { CertificateError } from '#protocol/certificates/types.ts';
import { wrap } from '#protocol/certificates/wrapping.ts';
import { toBase64 } from '#protocol/lib/base64.ts';
import { toUnixSeconds } from '#protocol/lib/time.ts';
import type { ResultKey } from '#protocol/results/ids.ts';
import { fieldsOf } from '../wire/answers.ts';
import { type Call, type Connection, jsonCall, refusal } from '../wire/connection.ts';
import { ClientError, type ClientFault } from '../wire/errors.ts';
import { bytesField } from './bytes-field.ts';

/** A phone waits for the certificate of one of your tests. */
export interface CertificateRequest {
  /** The `registrationKey` of the test's link. */
  testId: ResultKey;

  /** The id that the certificate will carry. */
  dcci: string;
  publicKey: string;
}

export interface CertificateIssuer {
  /** Every unanswered request for the results that you uploaded with this lab id. */
  certificateRequests(labId: string): Promise<CertificateRequest[]>;

  /**
   * Makes the certificate, encrypts it for the phone and has its hash signed. Gives the text of its
   * QR code, for paper. Refused with 409 if it was issued before, 403 if no longer negative.
   */
  issueCertificate(request: CertificateRequest, test: CertifiedTest): Promise<string>;

  /**
   * Revokes a test's certificate, or declines the request for it. Uploading a corrected or
   * withdrawn result does the same. Only Befund has this route.
   */
  revokeCertificate(testId: string): Promise<void>;

  /** Makes a lab id yours ahead of its first use. */
  claimLabId(labId: string): Promise<void>;
}

export function certificateIssuer(connection: Connection): CertificateIssuer {
  async function send(call: Call, wanted: number[]): Promise<string> {
    const answer = await connection.send(call);
    if (wanted.includes(answer.status)) return answer.body.toString();

    const said = answer.headers['befund-error-message'];
    throw refusal(said ? { ...answer, body: Buffer.from(String(said)) } : answer);
  }

  const pathOf = (testId: string): string =>
    CERTIFICATE_ROUTES.certificate(encodeURIComponent(testId));

  return {
    async certificateRequests(labId) {
      const path = CERTIFICATE_ROUTES.search(encodeURIComponent(labId));
      const body = await send({ method: 'GET', path }, [200]);

      return Object.values(fieldsOf(body)).map(toRequest);
    },

    async issueCertificate(request, test) {
      const { payload, upload } = await failingAs('invalid-argument', () => prepare(request, test));

      // The original answers 200, and its OpenAPI file says 201.
      const body = await send(jsonCall(pathOf(request.testId), upload), [200, 201]);
      const partial = bytesField(fieldsOf(body), 'partialDcc');

      return failingAs('bad-answer', () => wrap(encodeCose({ ...decodeCose(partial), payload })));
    },

    async revokeCertificate(testId) {
      await send({ method: 'DELETE', path: pathOf(testId) }, [204]);
    },

    async claimLabId(labId) {
      await send(jsonCall(CERTIFICATE_ROUTES.labId, { labId }), [204]);
    },
  };
}

async function prepare(
  { dcci, publicKey }: CertificateRequest,
  test: CertifiedTest,
): Promise<{ payload: Uint8Array; upload: object }> {
  const claims = testCertificateClaims(test, dcci);
  const payload = encodePayload(claims);
  const { ciphertext, wrappedKey } = await encryptPayload(payload, publicKey);

  const upload = {
    dccHash: bytesToHex(digestOf(payload)),
    encryptedDcc: toBase64(ciphertext),
    dataEncryptionKey: toBase64(wrappedKey),
    expiresAt: toUnixSeconds(claims.expiresAt),
  };

  if (upload.encryptedDcc.length > MAX_ENCRYPTED_PAYLOAD_LENGTH) {
    const message = `The certificate has ${payload.length} bytes, and 735 fit. Shorten its texts.`;
    throw new CertificateError('too-large', message);
  }

  return { payload, upload };
}

function toRequest(item: unknown): CertificateRequest {
  const { testId, dcci, publicKey }: Record<string, unknown> = Object(item);

  if (typeof testId !== 'string' || typeof dcci !== 'string' || typeof publicKey !== 'string') {
    throw new ClientError('bad-answer', 'The answer is no list of certificate requests.');
  }

  return { testId: testId as ResultKey, dcci, publicKey };
}

async function failingAs<Result>(
  fault: ClientFault,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    if (!(cause instanceof CertificateError)) throw cause;

    throw new ClientError(fault, cause.message, { cause });
  }
}
