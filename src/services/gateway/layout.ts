import { sealedIn } from '#platform/encryption/sealed-columns.ts';
import type { Layout } from '#platform/store.ts';
import { createGateway } from './migrations/001-gateway.ts';

export const gatewayLayout: Layout = {
  migrations: { gateway: [createGateway] },
  sealed: [sealedIn('diagnosis_keys', 'diagnosis_keys/{upload_id}/{position}')],
};
