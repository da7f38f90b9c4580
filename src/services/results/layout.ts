import { sealedIn } from '#platform/encryption/sealed-columns.ts';
import { peerMigrations } from '#platform/peers/tables.ts';
import type { Layout } from '#platform/store.ts';
import { createResults } from './migrations/001-results.ts';
import { createCorrections } from './migrations/002-corrections.ts';
import { createReceipts } from './migrations/003-receipts.ts';

export const resultsLayout: Layout = {
  migrations: {
    peers: peerMigrations,
    results: [createResults, createCorrections, createReceipts],
  },
  sealed: [sealedIn('results', 'results/{lookup}'), sealedIn('corrections', 'corrections/{id}')],
};
