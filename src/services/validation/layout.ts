import { sealedIn } from '#platform/encryption/sealed-columns.ts';
import type { Layout } from '#platform/store.ts';
import { createChecks } from './migrations/001-checks.ts';

export const validationLayout: Layout = {
  migrations: {
    validation: [createChecks],
  },
  sealed: [sealedIn('checks', 'checks/{lookup}'), sealedIn('service_keys', 'service_keys/{role}')],
};
