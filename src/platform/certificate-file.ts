import { X509Certificate } from 'node:crypto';
import { SetupError } from './base/errors.ts';
import { readSmallFile, readTextFile } from './base/files.ts';

const DER_SEQUENCE = 0x30;
const PEM = /-----BEGIN CERTIFICATE-----([^-]+)-----END CERTIFICATE-----/;

/** Reads one X.509 certificate, in DER or PEM. Of a chain it takes the first. */
export function readCertificateFile(path: string): X509Certificate {
  const what = 'the certificate';
  const bytes = readSmallFile(path, what);
  const isDer = bytes[0] === DER_SEQUENCE && (bytes[1] ?? 0) > 0x80;
  const der = isDer ? bytes : Buffer.from(PEM.exec(readTextFile(path, what))?.[1] ?? '', 'base64');

  try {
    return new X509Certificate(der);
  } catch (cause) {
    throw new SetupError('file', `${path} holds no X.509 certificate in PEM or DER.`, { cause });
  }
}
