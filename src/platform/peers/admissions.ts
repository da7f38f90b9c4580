import { X509Certificate } from 'node:crypto';
import { randomText } from '#protocol/lib/random.ts';
import type { Clock } from '../base/clock.ts';
import { SetupError } from '../base/errors.ts';
import type { Database, Queries } from '../database/database.ts';
import { gatherReads, prepare } from '../database/prepared.ts';
import type { PeerRole, PeerTables } from './tables.ts';

const NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N} .,&()_-]{0,63}$/u;

/** Who is at the other end of a mutual-TLS connection. It stays the same across certificates. */
export interface Peer {
  id: string;
  role: PeerRole;
}

export interface ListedPeer {
  name: string;
  status: 'active' | 'expired' | 'revoked';
  certificates: {
    fingerprint: string;
    admittedAt: Date;
    expiresAt: Date;
    revokedAt: Date | null;
  }[];
}

/** One service's list of the client certificates that it lets in. */
export interface Admissions {
  /** Admits a new peer, or a revoked one again, which then owns what it owned before. */
  add(role: PeerRole, name: string, certificate: string): Promise<void>;

  /** Admits a further certificate, so that a peer can change over without a gap. */
  renew(role: PeerRole, name: string, certificate: string): Promise<void>;

  /** Shuts out all of a peer's certificates, from its next request on. */
  revoke(role: PeerRole, name: string): Promise<void>;
  list(role: PeerRole): Promise<ListedPeer[]>;
  identify(fingerprint: string): Promise<Peer | undefined>;
}

export function fingerprintOf(certificate: X509Certificate): string {
  return certificate.fingerprint256.replaceAll(':', '').toLowerCase();
}

export function checkPeerName(name: string): void {
  if (!NAME.test(name)) {
    throw new SetupError(
      'peer-name',
      'A name has 1 to 64 letters, digits, spaces or .,&()_- and starts with a letter or digit.',
    );
  }
}

export function createAdmissions(db: Database<PeerTables>, clock: Clock): Admissions {
  return {
    add: (role, name, certificate) =>
      db.write(async ({ tx, lock }) => {
        checkPeerName(name);
        await lock('peers');

        const known = await findPeer(tx, name);

        if (known && (known.role !== role || !known.isRevoked)) {
          throw new SetupError('peer-exists', `There is already a ${known.role} named "${name}".`);
        }

        const id = known?.id ?? randomText(16);
        if (!known) await tx.insertInto('peers').values({ id, name, role }).execute();

        await admit(tx, id, certificate, clock.now());
      }),

    renew: (role, name, certificate) =>
      db.write(async ({ tx, lock }) => {
        await lock('peers');

        const { id, isRevoked } = await requirePeer(tx, role, name);
        if (isRevoked) throw new SetupError('peer-revoked', `"${name}" is revoked. Add it again.`);

        await admit(tx, id, certificate, clock.now());
      }),

    revoke: (role, name) =>
      db.write(async ({ tx, lock }) => {
        await lock('peers');

        const { id } = await requirePeer(tx, role, name);
        await tx
          .updateTable('peer_certificates')
          .set({ revoked_at: clock.now().getTime() })
          .where('peer_id', '=', id)
          .where('revoked_at', 'is', null)
          .execute();
      }),

    list: (role) => listPeers(db.read, role, clock.now()),

    async identify(fingerprint) {
      const row = await findAdmitted(db.read, fingerprint);

      return row && row.expires_at > clock.now().getTime()
        ? { id: row.id, role: row.role }
        : undefined;
    },
  };
}

const selectAdmitted = prepare((db: Queries<PeerTables>, fingerprints: string[]) =>
  db
    .selectFrom('peer_certificates')
    .innerJoin('peers', 'peers.id', 'peer_id')
    .select(['fingerprint', 'peers.id', 'role', 'expires_at'])
    .where('fingerprint', 'in', fingerprints)
    .where('revoked_at', 'is', null),
);

const findAdmitted = gatherReads(selectAdmitted, (row) => row.fingerprint);

type KnownPeer = Peer & { isRevoked: boolean };

async function findPeer(db: Queries<PeerTables>, name: string): Promise<KnownPeer | undefined> {
  const rows = await db
    .selectFrom('peers')
    .innerJoin('peer_certificates', 'peer_id', 'peers.id')
    .select(['id', 'role', 'revoked_at'])
    .where('name', '=', name)
    .execute();

  return rows[0] && { ...rows[0], isRevoked: rows.every((row) => row.revoked_at !== null) };
}

async function requirePeer(
  db: Queries<PeerTables>,
  role: PeerRole,
  name: string,
): Promise<KnownPeer> {
  const peer = await findPeer(db, name);
  if (peer?.role !== role)
    throw new SetupError('peer-unknown', `There is no ${role} named "${name}".`);

  return peer;
}

async function admit(
  tx: Queries<PeerTables>,
  peerId: string,
  pem: string,
  now: Date,
): Promise<void> {
  const certificate = new X509Certificate(pem);

  await tx
    .insertInto('peer_certificates')
    .values({
      fingerprint: fingerprintOf(certificate),
      peer_id: peerId,
      admitted_at: now.getTime(),
      expires_at: Date.parse(certificate.validTo),
    })
    .execute();
}

async function listPeers(
  db: Queries<PeerTables>,
  role: PeerRole,
  now: Date,
): Promise<ListedPeer[]> {
  const rows = await db
    .selectFrom('peers')
    .innerJoin('peer_certificates', 'peer_id', 'peers.id')
    .selectAll()
    .where('role', '=', role)
    .orderBy('admitted_at')
    .execute();

  const byName = new Map<string, ListedPeer['certificates']>();

  for (const row of rows) {
    byName.set(row.name, [
      ...(byName.get(row.name) ?? []),
      {
        fingerprint: row.fingerprint,
        admittedAt: new Date(row.admitted_at),
        expiresAt: new Date(row.expires_at),
        revokedAt: row.revoked_at === null ? null : new Date(row.revoked_at),
      },
    ]);
  }

  return [...byName].map(([name, certificates]) => {
    const admitted = certificates.filter(({ revokedAt }) => revokedAt === null);
    const lapsed = admitted.length > 0 ? 'expired' : 'revoked';
    const isActive = admitted.some(({ expiresAt }) => expiresAt > now);

    return { name, status: isActive ? 'active' : lapsed, certificates };
  });
}
