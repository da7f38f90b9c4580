import {
  constants,
  createHash,
  createPrivateKey,
  type KeyObject,
  sign,
  verify,
  type X509Certificate,
} from 'node:crypto';
import { keyBatchBytesToSign } from '#protocol/federation/bytes-to-sign.ts';
import type { SignerClaim } from '#protocol/federation/cms.ts';
import { type FederatedKey, KeyBatchError } from '#protocol/federation/keys.ts';
import { fromBase64 } from '#protocol/lib/base64.ts';
import { ClientError } from '../wire/errors.ts';
import { countryOf, isValidAt, parseCertificate } from './certificates.ts';

/** A certificate and its private key, RSA or ECDSA, both in PEM. */
export interface SigningCredentials {
  cert: string | Uint8Array;
  key: string | Uint8Array;

  /** Opens an encrypted `key`. */
  passphrase?: string;
}

export interface Signer {
  certificate: X509Certificate;
  key: KeyObject;
}

/** `role` says in errors whose key it is. */
export function openSigner(credentials: SigningCredentials, role = 'signing'): Signer {
  const fault = (message: string, cause?: unknown): ClientError =>
    new ClientError('credentials', `The ${role} ${message}.`, { cause });

  const certificate = parseCertificate(credentials.cert);
  if (!certificate) throw fault('certificate cannot be read');

  let key: KeyObject;

  try {
    const { passphrase = '' } = credentials;
    key = createPrivateKey({ key: Buffer.from(credentials.key), passphrase });
  } catch (cause) {
    throw fault('key is no PEM key, or its passphrase is missing or wrong', cause);
  }

  if (!['rsa', 'ec'].includes(key.asymmetricKeyType ?? '')) throw fault('key must be RSA or ECDSA');
  if (!certificate.checkPrivateKey(key)) throw fault('key does not belong to its certificate');

  return { certificate, key };
}

/** The value of the `batchSignature` header. */
export async function signBatch(keys: readonly FederatedKey[], signer: Signer): Promise<string> {
  const { writeSignedData } = await import('#protocol/federation/cms.ts');

  const signedData = writeSignedData({
    certificate: signer.certificate.raw,
    scheme: signer.key.asymmetricKeyType === 'rsa' ? 'rsa' : 'ecdsa',
    contentDigest: createHash('sha256').update(keyBatchBytesToSign(keys)).digest(),
    sign: (bytes) => sign('sha256', bytes, signer.key),
  });

  return Buffer.from(signedData).toString('base64');
}

/**
 * Returns the certificate that signed these keys for the country. Whether to trust it is the
 * caller's question.
 *
 * @throws {KeyBatchError} `bad-signature`
 */
export async function signerOfBatch(
  keys: readonly FederatedKey[],
  signature: string,
  { country, at }: { country: string; at: Date },
): Promise<X509Certificate> {
  const { readSignedData } = await import('#protocol/federation/cms.ts');

  const bytes = fromBase64(signature);
  if (!bytes) throw bad('The batch signature is not base64 on one line.');

  const claim = readSignedData(bytes);
  const certificate = parseCertificate(claim.certificate);

  if (!certificate) throw bad('The signing certificate cannot be read.');
  if (!isValidAt(certificate, at)) throw bad('The signing certificate is outside its validity.');
  if (countryOf(certificate) !== country)
    throw bad("The signing certificate is not the uploader's.");
  if (keys.some(({ origin }) => origin !== country)) throw bad('A key has a foreign origin.');

  if (!covers(claim, certificate, keyBatchBytesToSign(keys))) {
    throw bad('The batch signature does not match the keys.');
  }

  return certificate;
}

function covers(claim: SignerClaim, certificate: X509Certificate, content: Uint8Array): boolean {
  const { hash, attributes, signature } = claim;
  const padding = claim.isPss ? constants.RSA_PKCS1_PSS_PADDING : undefined;

  if (attributes && !createHash(hash).update(content).digest().equals(attributes.contentDigest)) {
    return false;
  }

  try {
    const key = { key: certificate.publicKey, padding };
    return verify(hash, attributes?.encoded ?? content, key, signature);
  } catch {
    return false;
  }
}

function bad(message: string): KeyBatchError {
  return new KeyBatchError('bad-signature', message);
}
