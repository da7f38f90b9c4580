import { X509Certificate } from 'node:crypto';
import { SetupError } from '../base/errors.ts';
import { readSmallFile, readTextFile } from '../base/files.ts';

/** How DER starts for anything of a certificate's size: a sequence with a two-byte length. */
const DER_START = Buffer.from([0x30, 0x82]);

/** Reads PEM as editors and mail programs leave it, with indented lines or empty ones. */
export function readPemFile(path: string, what: string): string {
  const lines = readTextFile(path, what).split('\n');
  const filled = lines.map((line) => line.trim()).filter(Boolean);

  // In a key that is encrypted the old way, an empty line ends the headers.
  return `${filled.join('\n').replace(/^DEK-Info:.*$/m, '$&\n')}\n`;
}

/** Reads PEM or DER. Of a chain, it gives the first certificate. */
export function readCertificateFile(path: string, what: string): X509Certificate {
  const bytes = readSmallFile(path, what);
  const encoded = bytes.subarray(0, 2).equals(DER_START) ? bytes : readPemFile(path, what);

  try {
    return new X509Certificate(encoded);
  } catch (cause) {
    const message = `Cannot read ${what} ${path}: it holds no certificate in PEM or DER.`;
    throw new SetupError('file', message, { cause });
  }
}
