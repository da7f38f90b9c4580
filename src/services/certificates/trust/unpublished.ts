import { randomUUID } from 'node:crypto';
import type { Queries } from '#platform/database/database.ts';
import type { CertificateTables } from '../ground/context.ts';
import type { Part } from './tables.ts';

export async function markUnpublished(tx: Queries<CertificateTables>, part: Part): Promise<void> {
  await tx.insertInto('unpublished').values({ id: randomUUID(), part }).execute();
}
