import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { countryOf } from '#client/federation/certificates.ts';
import { createFederationClient, type FederationClientOptions } from '#client/federation/client.ts';
import { reasonOf, SetupError } from '#platform/base/errors.ts';
import type { MutualTls } from '#platform/http/listener.ts';
import { readCertificateFile, readPemFile } from '#platform/tls/certificate-files.ts';
import type { FederationSettings } from './settings.ts';

export type Credentials = FederationClientOptions & MutualTls;

/** Reads and tries the files at the start, so that a fault does not wait for the first upload. */
export function readCredentials(
  { gatewayUrl: url, credentials: folder, passphrase }: FederationSettings,
  home: string,
): Credentials | undefined {
  if (!url || !folder) return undefined;

  const pem = (name: string): string => readPemFile(join(folder, name), 'the federation file');

  const ownCertificate = (name: string): string => {
    const path = join(folder, name);
    const country = countryOf(readCertificateFile(path, 'the federation file'));
    if (country === home) return pem(name);

    const message = `${path} is for ${country ?? 'no country'}, but warnings.country is ${home}.`;
    throw new SetupError('federation', message);
  };

  const credentials: Credentials = {
    url,
    passphrase,
    cert: ownCertificate('cert.pem'),
    key: pem('key.pem'),
    signing: { cert: ownCertificate('signing-cert.pem'), key: pem('signing-key.pem'), passphrase },
    anchor: readCertificateFile(join(folder, 'anchor.pem'), 'the trust anchor').raw,
    ca: existsSync(join(folder, 'ca.pem')) ? pem('ca.pem') : undefined,
  };

  try {
    createFederationClient(credentials).close();
    return credentials;
  } catch (cause) {
    throw new SetupError('federation', `In ${folder}: ${reasonOf(cause)}`, { cause });
  }
}
