import { sealedIn } from '#platform/encryption/sealed-columns.ts';
import { peerMigrations } from '#platform/peers/tables.ts';
import type { Layout } from '#platform/store.ts';
import { createRegistrations } from './migrations/001-registrations.ts';
import { addReservedTans } from './migrations/002-reserved-tans.ts';

export const verificationLayout: Layout = {
  migrations: {
    peers: peerMigrations,
    verification: [createRegistrations, addReservedTans],
  },
  sealed: [
    sealedIn('registrations', 'registrations/{lookup}'),
    sealedIn('tans', 'tans/{lookup}'),
    sealedIn('tele_tans', 'tele_tans/{lookup}'),
  ],
};
