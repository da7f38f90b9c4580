import 'reflect-metadata';
import { createPrivateKey } from 'node:crypto';
import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { join } from 'node:path';
import * as x509 from '@peculiar/x509';
import { randomHex } from '#protocol/lib/random.ts';
import { days } from '#protocol/lib/time.ts';
import { reasonOf, SetupError } from '../base/errors.ts';
import { createFileOnce, readTextFile, writeFileSafely } from '../base/files.ts';
import {
  ALGORITHM,
  createIdentity,
  type Identity,
  type Issuer,
  type Subject,
  signingOnly,
  toPem,
} from './certificates.ts';

export type { Identity };

const AUTHORITY_LIFETIME = days(20 * 365);

/** Apple's systems refuse server certificates that last longer than 825 days. */
const LEAF_LIFETIME = days(2 * 365);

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

    const { cert, key } = await found();
    createFileOnce(secretFile, cert + key);
  }

  const issuer = await readIssuer(secretFile);
  const cert = toPem(issuer.certificate);
  if (!existsSync(certFile)) writeFileSafely(certFile, cert, 0o644);

  const issue = (subject: Subject, purpose: x509.Extension[]): Promise<Identity> =>
    createIdentity({
      issuer,
      subject,
      lifetime: LEAF_LIFETIME,
      extensions: [...signingOnly(), ...purpose],
    });

  const forClients = (): x509.Extension[] => [
    new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.clientAuth]),
  ];

  return {
    cert,
    certFile,

    issueServer: (hosts) =>
      issue({ name: 'Befund server' }, [
        new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
        new x509.SubjectAlternativeNameExtension(
          hosts.map((value) => ({ type: isIP(value) ? 'ip' : 'dns', value }) as const),
        ),
      ]),

    issueClient: (name) => issue({ name }, forClients()),

    // With a blank in them, the names can never pass for a host of this installation.
    issueCountry: async (country) => ({
      client: await issue({ country, name: `Back end ${country}` }, forClients()),
      signing: await issue({ country, name: `Batch signer ${country}` }, []),
    }),
  };
}

/** A self-signed certificate whose key signs data, such as a trust anchor's. */
export function createSigningRoot(name: string): Promise<Identity> {
  return createIdentity({
    subject: { name },
    lifetime: AUTHORITY_LIFETIME,
    extensions: signingOnly(),
  });
}

function found(): Promise<Identity> {
  return createIdentity({
    subject: { name: `Befund authority ${randomHex(8)}` },
    lifetime: AUTHORITY_LIFETIME,
    extensions: [
      new x509.BasicConstraintsExtension(true, 0, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign, true),
    ],
  });
}

async function readIssuer(file: string): Promise<Issuer> {
  const pem = readTextFile(file, "the authority's key");

  try {
    const der = createPrivateKey(pem).export({ type: 'pkcs8', format: 'der' });

    return {
      certificate: new x509.X509Certificate(pem),
      key: await crypto.subtle.importKey('pkcs8', new Uint8Array(der), ALGORITHM, false, ['sign']),
    };
  } catch (cause) {
    throw new SetupError('authority', `${file} is damaged (${reasonOf(cause)}).`, { cause });
  }
}
