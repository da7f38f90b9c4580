import { X509Certificate } from 'node:crypto';
import { statSync } from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { createSecureContext, TLSSocket } from 'node:tls';
import { parseCertificate } from '#client/federation/certificates.ts';
import { readSmallFile } from '#platform/base/files.ts';
import { readCertificateFile } from '#platform/certificate-file.ts';
import type { Database } from '#platform/database/database.ts';
import type { PeerTables } from '#platform/peers/tables.ts';
import { after, days } from '#protocol/lib/time.ts';
import type { GatewayTables } from '#services/gateway/ground/context.ts';
import type { Configuration } from '../configuration/configuration.ts';
import type { ServiceName } from '../configuration/settings.ts';
import { filesIn, namedFiles } from './data-folder.ts';

const WARN_BEFORE = days(30);

/** The centre replaces this one itself. */
const RENEWS_ITSELF = 'keys/centre-client.pem';

export interface Expiry {
  /** Such as `partner` or `https.cert`. It names nobody, so a log may hold it. */
  kind: string;
  name: string;
  expiresAt: Date;
}

export function isSoon({ expiresAt }: Expiry, now: Date): boolean {
  return expiresAt <= after(now, WARN_BEFORE);
}

/** Every certificate in the key folder and in the files that settings name. Of a chain, the first. */
export function expiriesInFiles(configuration: Configuration): Expiry[] {
  const { dataFolder, settings } = configuration;

  const own = filesIn(dataFolder, ['keys'])
    .filter((path) => path.endsWith('.pem') && path !== RENEWS_ITSELF)
    .map((path) => ({ kind: path, name: '', path: join(dataFolder, path) }));

  const named = namedFiles(configuration).flatMap(([kind, path]) => {
    const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
    const paths = isFolder ? filesIn(path, ['.']).map((name) => join(path, name)) : [path];

    return paths.map((found) => ({ kind, name: found, path: found }));
  });

  return [...own, ...named].flatMap(({ kind, name, path }) => {
    try {
      const { validTo } =
        path === settings.centre.resultServerPfx
          ? certificateInPfx(path, settings.centre.resultServerPassphrase)
          : readCertificateFile(path);

      return [{ kind, name, expiresAt: new Date(validTo) }];
    } catch {
      // Keys and JSON lie among them.
      return [];
    }
  });
}

/** For everyone whom the service admits, the certificate that lasts longest. */
export async function expiriesIn<Tables>(
  service: ServiceName,
  db: Database<Tables>,
): Promise<Expiry[]> {
  if (service === 'gateway') return countries(db.withTables());
  if (service !== 'results' && service !== 'verification') return [];

  const rows = await db
    .withTables<PeerTables>()
    .read.selectFrom('peers')
    .innerJoin('peer_certificates', 'peer_id', 'peers.id')
    .select(({ fn }) => ['name', 'role', fn.max('expires_at').as('expires_at')])
    .where('revoked_at', 'is', null)
    .groupBy(['name', 'role'])
    .execute();

  return rows.map(({ name, role, expires_at }) => ({
    kind: role === 'partner' ? 'partner' : `caller of ${service}`,
    name,
    expiresAt: new Date(expires_at),
  }));
}

async function countries(db: Database<GatewayTables>): Promise<Expiry[]> {
  const admitted = db.read.selectFrom('certificates').where('entry_signature', 'is not', null);
  const latest = new Map<string, Date>();

  for (const { country, purpose, certificate } of await admitted.selectAll().execute()) {
    const validTo = parseCertificate(certificate)?.validTo;
    if (!validTo) continue;

    const name = `${country} ${purpose}`;
    const expiresAt = new Date(validTo);
    if (expiresAt > (latest.get(name) ?? new Date(0))) latest.set(name, expiresAt);
  }

  return [...latest].map(([name, expiresAt]) => ({ kind: 'country', name, expiresAt }));
}

/** Node reads PKCS#12 only into a TLS context. The socket connects to nothing. */
function certificateInPfx(path: string, passphrase: string | undefined): X509Certificate {
  const secureContext = createSecureContext({ pfx: readSmallFile(path, 'the file'), passphrase });
  const socket = new TLSSocket(new Socket(), { secureContext });

  try {
    const certificate = socket.getCertificate();
    if (!certificate || !('raw' in certificate)) throw new Error('It holds no certificate.');

    return new X509Certificate(certificate.raw);
  } finally {
    socket.destroy();
  }
}
