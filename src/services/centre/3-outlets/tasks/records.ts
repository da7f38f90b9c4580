import { fromChunks } from '#platform/database/database.ts';
import { type Centre, type CentreTables, type Db, placeOf } from '../../0-ground/context.ts';
import type { FollowUp } from './tables.ts';

const SEALED_BYTES = 256;

export type StoredFollowUp = FollowUp & { id: string; isOpen: boolean };

export function followUpLookup({ keyring }: Centre, testId: string): Buffer {
  return keyring.lookup('task-test', testId);
}

function trayLookup({ keyring }: Centre, siteId: string): Buffer {
  return keyring.lookup('task-tray', siteId);
}

function opened(
  { keyring }: Centre,
  { id, sealed, tray_lookup }: CentreTables['follow_ups'],
): StoredFollowUp {
  return {
    ...keyring.openJson(placeOf('follow_ups', id), sealed),
    id,
    isOpen: tray_lookup !== null,
  };
}

export async function storeFollowUp(centre: Centre, tx: Db, stored: StoredFollowUp): Promise<void> {
  const { id, isOpen, ...followUp } = stored;

  const changing = {
    tray_lookup: isOpen ? trayLookup(centre, followUp.siteId) : null,
    sealed: centre.keyring.sealJson(placeOf('follow_ups', id), followUp, SEALED_BYTES),
  };

  await tx
    .insertInto('follow_ups')
    .values({ id, test_lookup: followUpLookup(centre, followUp.testId), ...changing })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(changing))
    .execute();
}

export async function followUpsOf(
  centre: Centre,
  db: Db,
  testIds: string[],
): Promise<StoredFollowUp[]> {
  const lookups = testIds.map((testId) => followUpLookup(centre, testId));
  const rows = await fromChunks(lookups, (chunk) =>
    db.selectFrom('follow_ups').selectAll().where('test_lookup', 'in', chunk).execute(),
  );

  return rows.map((row) => opened(centre, row));
}

export async function followUpById(
  centre: Centre,
  db: Db,
  id: string,
): Promise<StoredFollowUp | undefined> {
  const row = await db.selectFrom('follow_ups').selectAll().where('id', '=', id).executeTakeFirst();

  return row && opened(centre, row);
}

/** Also those that are not due yet. */
export async function openTasksAt(
  centre: Centre,
  db: Db,
  siteId: string,
): Promise<StoredFollowUp[]> {
  const rows = db
    .selectFrom('follow_ups')
    .selectAll()
    .where('tray_lookup', '=', trayLookup(centre, siteId));

  return (await rows.execute()).map((row) => opened(centre, row));
}
