import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './storage.ts';

/** Tests that compare with OpenSSL skip without its command. */
export const hasOpenSsl = spawnSync('openssl', ['version']).stdout?.includes('OpenSSL') === true;

export function openssl(args, input) {
  return execFileSync('openssl', args, { input, stdio: 'pipe' });
}

const KEYS = {
  'P-256': ['ec', '-pkeyopt', 'ec_paramgen_curve:P-256'],
  'P-384': ['ec', '-pkeyopt', 'ec_paramgen_curve:P-384'],
  'RSA-2048': ['rsa:2048'],
  'RSA-3072': ['rsa:3072'],
};

/** A self-signed certificate and its key, as files and as text. */
export function openSslIdentity(subject, kind = 'P-256', more = []) {
  const folder = scratchFolder();
  const [certFile, keyFile] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];

  openssl([
    ...['req', '-x509', '-nodes', '-days', '30', '-subj', subject, '-newkey', ...KEYS[kind]],
    ...['-keyout', keyFile, '-out', certFile, ...more],
  ]);

  const [cert, key] = [certFile, keyFile].map((file) => readFileSync(file, 'utf8'));
  return { folder, certFile, keyFile, cert, key };
}

/** A detached signature in base64. */
export function openSslSignature(content, { certFile, keyFile }, more = []) {
  const args = [
    'cms',
    '-sign',
    '-binary',
    '-outform',
    'DER',
    '-signer',
    certFile,
    '-inkey',
    keyFile,
  ];

  return openssl([...args, ...more], content).toString('base64');
}
