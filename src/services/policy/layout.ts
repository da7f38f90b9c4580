import { signedFileColumns } from '#platform/signed-files/sealed-columns.ts';
import { signedFileMigrations } from '#platform/signed-files/tables.ts';
import type { Layout } from '#platform/store.ts';
import { createPolicy } from './migrations/001-policy.ts';

export const policyLayout: Layout = {
  migrations: {
    files: signedFileMigrations,
    policy: [createPolicy],
  },
  sealed: [...signedFileColumns],
};
