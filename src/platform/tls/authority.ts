import 'reflect-metadata';
import { createPrivateKey, KeyObject, type webcrypto } from 'node:crypto';
import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { join } from 'node:path';
import * as x509 from '@peculiar/x509';
import { randomHex } from '../../protocol/lib/random.ts';
import { after, before, days, type Milliseconds } from '../../protocol/time.ts';
import { reasonOf, SetupError } from '../errors.ts';
import { createFileOnce, readTextFile, writeFileSafely } from '../files.ts';

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const AUTHORITY_LIFETIME = days(20 * 365);

/** Apple's systems refuse server certificates that last longer than 825 days. */
const LEAF_LIFETIME = days(2 * 365);

/** A certificate and its private key, both in PEM. */
export interface Identity {
  cert: string;
  key: string;
}

/** An installation's own certificate authority. */
export interface Authority {
  /** The certificate that clients trust, in PEM. */
  cert: string;
  certFile: string;
  issueServer(hosts: string[]): Promise<Identity>;
  issueClient(name: string): Promise<Identity>;
}

interface Issuer {
  certificate: x509.X509Certificate;
  key: CryptoKey;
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

  return {
    cert,
    certFile,

    issueServer: (hosts) =>
      issue(issuer, 'Befund server', [
        new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
        new x509.SubjectAlternativeNameExtension(
          hosts.map((value) => ({ type: isIP(value) ? 'ip' : 'dns', value }) as const),
        ),
      ]),

    issueClient: (name) =>
      issue(issuer, name, [new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.clientAuth])]),
  };
}

async function found(): Promise<Identity> {
  const keys = await generateKeyPair();
  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    name: commonName(`Befund authority ${randomHex(8)}`),
    ...validity(AUTHORITY_LIFETIME),
    keys,
    signingAlgorithm: ALGORITHM,
    extensions: [
      new x509.BasicConstraintsExtension(true, 0, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign, true),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
    ],
  });

  return toIdentity(certificate, keys.privateKey);
}

async function issue(issuer: Issuer, name: string, purpose: x509.Extension[]): Promise<Identity> {
  const keys = await generateKeyPair();
  const certificate = await x509.X509CertificateGenerator.create({
    subject: commonName(name),
    issuer: issuer.certificate.subjectName,
    ...validity(LEAF_LIFETIME),
    publicKey: keys.publicKey,
    signingKey: issuer.key,
    signingAlgorithm: ALGORITHM,
    extensions: [
      new x509.BasicConstraintsExtension(false, undefined, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
      await x509.AuthorityKeyIdentifierExtension.create(issuer.certificate.publicKey),
      ...purpose,
    ],
  });

  return toIdentity(certificate, keys.privateKey);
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

/** TLS judges dates by the machine's clock, so they come from it. A day's slack allows for skew. */
function validity(lifetime: Milliseconds): { notBefore: Date; notAfter: Date } {
  const now = new Date();

  return { notBefore: before(now, days(1)), notAfter: after(now, lifetime) };
}

/** Given as a typed value, so that no character in the name is read as syntax. */
function commonName(name: string): x509.Name {
  return new x509.Name([{ CN: [{ utf8String: name }] }]);
}

function generateKeyPair(): Promise<CryptoKeyPair> {
  return crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
}

function toIdentity(certificate: x509.X509Certificate, privateKey: CryptoKey): Identity {
  const key = KeyObject.from(privateKey as webcrypto.CryptoKey);

  return { cert: toPem(certificate), key: key.export({ type: 'pkcs8', format: 'pem' }).toString() };
}

function toPem(certificate: x509.X509Certificate): string {
  return `${certificate.toString('pem')}\n`;
}
