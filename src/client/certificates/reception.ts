import { differenceFrom, type OwnTest } from '#protocol/certificates/belonging.ts';
import { decodeCose, encodeCose } from '#protocol/certificates/cose.ts';
import { decryptPayload } from '#protocol/certificates/encryption.ts';
import { readCertificate } from '#protocol/certificates/read.ts';
import { signatureFault } from '#protocol/certificates/state.ts';
import type { ListedSigner } from '#protocol/certificates/trust-lists.ts';
import { type Certificate, CertificateError } from '#protocol/certificates/types.ts';
import { wrap } from '#protocol/certificates/wrapping.ts';
import { fieldsOf } from '../wire/answers.ts';
import { ClientError } from '../wire/errors.ts';
import { type PublicAnswer, refusalOf } from '../wire/request.ts';
import { bytesField } from './bytes-field.ts';

export interface Expectations extends Omit<OwnTest, 'kind'> {
  /** From the trust lists. */
  signers: ListedSigner[];

  /** Default: now. */
  at?: Date;
}

export type FetchedCertificate =
  | { status: 'pending' }
  /** Revoked, declined by the centre, or no longer kept. */
  | { status: 'gone' }
  | { status: 'issued'; certificate: Certificate };

export async function receive(
  answer: PublicAnswer,
  privateKey: string,
  expected: Expectations & OwnTest,
): Promise<FetchedCertificate> {
  const { status } = answer;
  const body = new TextDecoder().decode(answer.body);

  // A reason tells of a failed upload, which the centre may repeat.
  if (status === 202 || (status === 500 && body.includes('"reason"'))) return { status: 'pending' };
  if (status === 404 || status === 410) return { status: 'gone' };
  if (status !== 200) throw refusalOf(answer);

  const certificate = await open(fieldsOf(body), privateKey);

  const fault = await signatureFault(certificate, expected.signers, expected.at ?? new Date());
  if (fault) {
    const message = `The certificate is not authentic (${fault}).`;
    throw new ClientError('bad-answer', message, { cause: fault });
  }

  const difference = differenceFrom(expected, certificate);
  if (difference) {
    throw new ClientError('bad-answer', `The certificate's ${difference} is not that of the test.`);
  }

  return { status: 'issued', certificate };
}

async function open(fields: Record<string, unknown>, privateKey: string): Promise<Certificate> {
  try {
    const cose = decodeCose(bytesField(fields, 'dcc'));
    const encrypted = { ciphertext: cose.payload, wrappedKey: bytesField(fields, 'dek') };
    const payload = await decryptPayload(encrypted, privateKey);

    return readCertificate(wrap(encodeCose({ ...cose, payload })));
  } catch (cause) {
    if (!(cause instanceof CertificateError)) throw cause;

    throw new ClientError('bad-answer', cause.message, { cause });
  }
}
