import { createHash } from 'node:crypto';
import { writeSignedFile } from '#protocol/signed-files/write.ts';
import { inChunks, type Queries, type Transaction } from '../database/database.ts';
import { type KeySet, serialOf } from './keys.ts';
import { FILES_LOCK, type FileStore, type SignedFileTables } from './tables.ts';

/** A file that is signed and sealed, and ready to be stored. */
export type PackedFile = SignedFileTables['published_files'];

export interface PublishedFile {
  type: string;
  etag: string;
  content: Buffer;
}

/** The keys changed between signing and storing. Signing again puts it right. */
export class KeysChanged extends Error {}

export function digestOf(content: Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

export async function packSigned(
  store: FileStore,
  path: string,
  payload: Uint8Array,
  { serial, active }: Pick<KeySet, 'serial' | 'active'>,
): Promise<PackedFile> {
  const zip = await writeSignedFile(payload, active);

  return { ...packAsIs(store, path, zip), digest: digestOf(payload), serial };
}

export function packAsIs(
  { keyring }: Pick<FileStore, 'keyring'>,
  path: string,
  content: Uint8Array,
  type = 'application/zip',
): PackedFile {
  const digest = digestOf(content);
  const sealed = keyring.seal(`published_files/${path}`, content);

  return { path, type, etag: `"${digest.slice(0, 32)}"`, digest, serial: null, sealed };
}

/** Apps see all of a write's changes or none. A file whose content is the same keeps its ETag. */
export async function changeFiles(
  { tx, lock }: Transaction<SignedFileTables>,
  { put = [], remove = [] }: { put?: readonly PackedFile[]; remove?: readonly string[] },
): Promise<number> {
  await lock(FILES_LOCK);

  const serial = await serialOf(tx);
  if (put.some((file) => file.serial !== null && file.serial !== serial)) {
    throw new KeysChanged('The signing keys changed while files were being signed.');
  }

  let changed = 0;
  for (const file of put) changed += await putFile(tx, file);

  for (const paths of inChunks(remove)) {
    const removal = tx.deleteFrom('published_files').where('path', 'in', paths);
    changed += Number((await removal.executeTakeFirst()).numDeletedRows);
  }

  if (changed > 0) await countChange(tx);
  return changed;
}

export async function readFile(
  { db, keyring }: FileStore,
  path: string,
): Promise<PublishedFile | undefined> {
  const row = await db.read
    .selectFrom('published_files')
    .select(['type', 'etag', 'sealed'])
    .where('path', '=', path)
    .executeTakeFirst();
  if (!row) return undefined;

  const content = keyring.open(`published_files/${path}`, row.sealed);
  return { type: row.type, etag: row.etag, content };
}

export function listFiles(db: Queries<SignedFileTables>): Promise<Omit<PackedFile, 'sealed'>[]> {
  return db
    .selectFrom('published_files')
    .select(['path', 'type', 'etag', 'digest', 'serial'])
    .execute();
}

export async function countOfChanges(db: Queries<SignedFileTables>): Promise<number> {
  const row = await db.selectFrom('published_changes').select('count').executeTakeFirst();

  return row?.count ?? 0;
}

export function findFile(
  db: Queries<SignedFileTables>,
  path: string,
): Promise<Pick<PackedFile, 'etag' | 'digest' | 'serial'> | undefined> {
  return db
    .selectFrom('published_files')
    .select(['etag', 'digest', 'serial'])
    .where('path', '=', path)
    .executeTakeFirst();
}

async function putFile(tx: Queries<SignedFileTables>, file: PackedFile): Promise<number> {
  const stored = await findFile(tx, file.path);
  if (stored?.digest === file.digest && stored.serial === file.serial) return 0;

  if (stored) await tx.deleteFrom('published_files').where('path', '=', file.path).execute();
  await tx.insertInto('published_files').values(file).execute();

  return 1;
}

async function countChange(tx: Queries<SignedFileTables>): Promise<void> {
  const count = (await countOfChanges(tx)) + 1;

  await tx
    .insertInto('published_changes')
    .values({ id: 1, count })
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ count }))
    .execute();
}
