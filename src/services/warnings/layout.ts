import { sealedIn } from '#platform/encryption/sealed-columns.ts';
import { signedFileColumns } from '#platform/signed-files/sealed-columns.ts';
import { signedFileMigrations } from '#platform/signed-files/tables.ts';
import type { Layout } from '#platform/store.ts';
import { createWarnings } from './migrations/001-warnings.ts';
import { addRepeats } from './migrations/002-repeats.ts';

export const warningsLayout: Layout = {
  migrations: {
    files: signedFileMigrations,
    warnings: [createWarnings, addRepeats],
  },
  sealed: [
    ...signedFileColumns,
    sealedIn('check_in_reports', 'check_in_reports/{lookup}'),
    sealedIn('exposure_keys', 'exposure_keys/{lookup}'),
    sealedIn('outgoing_keys', 'outgoing_keys/{lookup}'),
  ],
};
