import { createPrivateKey, X509Certificate } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { reasonOf, SetupError } from '../base/errors.ts';
import { createFileOnce, readTextFile, writeFileSafely } from '../base/files.ts';
import { ALGORITHM } from './algorithm.ts';
import type { Identity } from './certificates.ts';
import type { Issuing } from './issuing.ts';

export type { Identity };

/** The X.509 library is some 200 modules, and most commands issue nothing. */
const loadIssuing = () => import('./issuing.ts');

/** An installation's own certificate authority. */
export interface Authority {
  /** The certificate that clients trust, in PEM. */
  cert: string;
  certFile: string;
  issueServer(hosts: string[]): Promise<Identity>;
  issueClient(name: string): Promise<Identity>;

  /** A national back end's certificates: one for its connections, and one to sign with. */
  issueCountry(country: string): Promise<{ client: Identity; signing: Identity }>;
}

/** Opens the authority in a data folder, and founds it if there is none. */
export async function openAuthority(dataFolder: string): Promise<Authority> {
  // Key and certificate share a file, so that a crash cannot leave one without the other.
  const secretFile = join(dataFolder, 'keys', 'authority.pem');
  const certFile = join(dataFolder, 'ca.pem');

  if (!existsSync(secretFile)) {
    if (existsSync(certFile)) {
      throw new SetupError(
        'authority',
        `The key to ${certFile} is missing. Restore ${secretFile}.`,
      );
    }

    const { cert, key } = await (await loadIssuing()).foundAuthority();
    createFileOnce(secretFile, cert + key);
  }

  const { cert, key } = await readSecrets(secretFile);
  if (!existsSync(certFile)) writeFileSafely(certFile, cert, 0o644);

  let loaded: Issuing | undefined;

  async function issuing(): Promise<Issuing> {
    loaded ??= (await loadIssuing()).issuingAs(cert, key);
    return loaded;
  }

  return {
    cert,
    certFile,
    issueServer: async (hosts) => (await issuing()).forServer(hosts),
    issueClient: async (name) => (await issuing()).forClient({ name }),

    async issueCountry(country) {
      const { forClient, forSigning } = await issuing();

      // With a blank in them, the names can never pass for a host of this installation.
      return {
        client: await forClient({ country, name: `Back end ${country}` }),
        signing: await forSigning({ country, name: `Batch signer ${country}` }),
      };
    },
  };
}

/** A self-signed certificate whose key signs data, such as a trust anchor's. */
export async function createSigningRoot(name: string): Promise<Identity> {
  return (await loadIssuing()).foundSigningRoot(name);
}

async function readSecrets(file: string): Promise<{ cert: string; key: CryptoKey }> {
  const pem = readTextFile(file, "the authority's key");

  try {
    const der = createPrivateKey(pem).export({ type: 'pkcs8', format: 'der' });

    return {
      cert: new X509Certificate(pem).toString(),
      key: await crypto.subtle.importKey('pkcs8', new Uint8Array(der), ALGORITHM, false, ['sign']),
    };
  } catch (cause) {
    throw new SetupError('authority', `${file} is damaged (${reasonOf(cause)}).`, { cause });
  }
}
