import { type Migration, partOf, primaryKey, required, unique } from '../database/migrations.ts';

/** Our own services that call others. */
export const CALLING_SERVICES = ['verification', 'certificates', 'warnings', 'hotline'] as const;

export type CallingService = (typeof CALLING_SERVICES)[number];

/** A partner is a test centre or a lab. A `service` is outside software, such as a hotline's. */
export type PeerRole = 'partner' | 'service' | CallingService;

export interface PeerTables {
  peers: { id: string; name: string; role: PeerRole };
  peer_certificates: {
    /** SHA-256 of the DER certificate, in lower-case hex. */
    fingerprint: string;
    peer_id: string;
    admitted_at: number;
    expires_at: number;
    revoked_at: number | null;
  };
}

export const peerMigrations: Migration[] = [
  async (db) => {
    await db.schema
      .createTable('peers')
      .addColumn('id', 'text', primaryKey)
      .addColumn('name', 'text', unique)
      .addColumn('role', 'text', required)
      .execute();

    await db.schema
      .createTable('peer_certificates')
      .addColumn('fingerprint', 'text', primaryKey)
      .addColumn('peer_id', 'text', partOf('peers.id'))
      .addColumn('admitted_at', 'bigint', required)
      .addColumn('expires_at', 'bigint', required)
      .addColumn('revoked_at', 'bigint')
      .execute();
  },
];
