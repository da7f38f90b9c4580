import { inChunks } from '#platform/database/database.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { announce } from './events.ts';

export async function eraseTests(centre: Centre, tx: Db, all: string[]): Promise<void> {
  for (const testIds of inChunks(all)) {
    await announce('erased', { centre, tx, testIds });
    await tx.deleteFrom('tests').where('id', 'in', testIds).execute();
  }
}
