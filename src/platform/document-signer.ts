import { createPrivateKey, KeyObject, type webcrypto, X509Certificate } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { p256 } from '@noble/curves/nist.js';
import type { DigestSigner } from '#protocol/certificates/encode.ts';
import { keyUsagesOf, kidOf } from '#protocol/certificates/signer-certificate.ts';
import type { CertificateType } from '#protocol/certificates/types.ts';
import { after, before, days } from '#protocol/lib/time.ts';
import type { Clock } from './base/clock.ts';
import { reasonOf, SetupError } from './base/errors.ts';
import { createFileOnce, readTextFile } from './base/files.ts';
import { ALGORITHM } from './tls/algorithm.ts';

const LIFETIME = days(10 * 365);

/** A key that signs EU certificates, and the X.509 certificate that says which types it may. */
export interface DocumentSigner extends DigestSigner {
  /** DER */
  certificate: Uint8Array;
}

export interface DocumentSignerOptions {
  /** Holds the certificate and its key in PEM. It is made if it is missing. */
  file: string;
  name: string;
  country: string;
  types: CertificateType[];

  /** Takes a key of its own, which no real installation signs with or lists (C14). */
  training?: boolean;
  clock: Clock;
}

export async function openDocumentSigner(given: DocumentSignerOptions): Promise<DocumentSigner> {
  const options = given.training ? forTraining(given) : given;
  const { file } = options;
  if (!existsSync(file)) createFileOnce(file, await createPem(options));

  const pem = readTextFile(file, "the signer's key");

  try {
    return readSigner(pem);
  } catch (cause) {
    throw new SetupError('signer', `${file} cannot sign (${reasonOf(cause)}).`, { cause });
  }
}

function forTraining(options: DocumentSignerOptions): DocumentSignerOptions {
  const { file, name } = options;

  return {
    ...options,
    file: join(dirname(file), `training-${basename(file)}`),
    name: `TRAINING ${name}`,
  };
}

function readSigner(pem: string): DocumentSigner {
  const parsed = new X509Certificate(pem);
  const key = createPrivateKey(pem);
  const { crv, d = '' } = key.export({ format: 'jwk' });

  if (crv !== 'P-256') throw new Error('the key is not on the curve P-256');
  if (!parsed.checkPrivateKey(key)) throw new Error('the key does not belong to the certificate');

  const secret = Buffer.from(d, 'base64url');
  const certificate = new Uint8Array(parsed.raw);

  return {
    certificate,
    kid: kidOf(certificate),

    // node:crypto always hashes first. Fresh randomness gives a repeated digest a new signature,
    // so that revoking one certificate never hits another.
    signDigest: (digest) => p256.sign(digest, secret, { prehash: false, extraEntropy: true }),
  };
}

async function createPem({ name, country, types, clock }: DocumentSignerOptions): Promise<string> {
  // Only a first start needs the X.509 library, which is slow to load.
  await import('reflect-metadata');
  const x509 = await import('@peculiar/x509');

  const keys = await crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
  const now = clock.now();

  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    name: new x509.Name([{ C: [{ printableString: country }] }, { CN: [{ utf8String: name }] }]),
    notBefore: before(now, days(1)),
    notAfter: after(now, LIFETIME),
    keys,
    signingAlgorithm: ALGORITHM,
    extensions: [
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
      new x509.ExtendedKeyUsageExtension(types.map((type) => keyUsagesOf(type)[0])),
    ],
  });

  const key = KeyObject.from(keys.privateKey as webcrypto.CryptoKey);
  return `${certificate.toString('pem')}\n${key.export({ type: 'pkcs8', format: 'pem' })}`;
}
