import { sealedIn } from '#platform/encryption/sealed-columns.ts';
import { signedFileColumns } from '#platform/signed-files/sealed-columns.ts';
import { signedFileMigrations } from '#platform/signed-files/tables.ts';
import type { Layout } from '#platform/store.ts';
import { createCertificates } from './migrations/001-certificates.ts';

export const certificatesLayout: Layout = {
  migrations: {
    files: signedFileMigrations,
    certificates: [createCertificates],
  },
  sealed: [
    ...signedFileColumns,
    sealedIn('requests', 'requests/{test}'),
    sealedIn('trust_entries', 'trust_entries/{kind}/{name}'),
  ],
};
