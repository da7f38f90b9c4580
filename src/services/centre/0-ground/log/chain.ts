import { type Centre, type CentreTables, type Db, placeOf } from '../context.ts';
import type { Action } from './actions.ts';
import type { EntryContent, Head, Link } from './tables.ts';

/** Every action seals to the same length, with room for a few field names. */
const SEALED_BYTES = 256;

export type Row = CentreTables['log_entries'];

/** What the first entry of all follows. */
export const ORIGIN: Link = { number: 0, mac: '' };

export interface Author {
  organisationId: string;

  /** The staff member's id, or null for the system. */
  id: string | null;
}

export interface Entry {
  action: Action;
  subjectId?: string;
  fields?: string[];

  /** For an entry whose very existence tells a result: its row does not show the subject (S3). */
  isVeiled?: true;
}

/** What stands for the subject in the row of a veiled entry. It looks like any other id. */
export function veiled({ keyring }: Centre, subjectId: string): string {
  return keyring
    .lookup('log-subject', subjectId)
    .toString('base64')
    .replace(/\W/g, '')
    .slice(0, 20);
}

export async function startLog(centre: Centre, tx: Db, organisationId: string): Promise<void> {
  const head = { ...ORIGIN, start: ORIGIN };
  const sealed = centre.keyring.sealJson(placeOf('log_heads', organisationId), head);

  await tx.insertInto('log_heads').values({ organisation_id: organisationId, sealed }).execute();
}

/** Adds an entry whose keyed hash covers the one before (C2). Hold the organisation's lock. */
export async function append(centre: Centre, tx: Db, author: Author, entry: Entry): Promise<void> {
  const { keyring, clock } = centre;
  const { organisationId } = author;

  // A log that was tampered with must not stop the testing. It stays broken for every check.
  const lost = { number: 0, mac: 'broken', start: ORIGIN };
  const head = (await headOf(centre, tx, organisationId)) ?? lost;
  const { newest } = await tx
    .selectFrom('log_entries')
    .select((entries) => entries.fn.max<number | null>('number').as('newest'))
    .where('organisation_id', '=', organisationId)
    .executeTakeFirstOrThrow();

  const number = Math.max(head.number, newest ?? 0) + 1;
  const hidden = entry.isVeiled && entry.subjectId;
  const content = {
    action: entry.action,
    fields: entry.fields ?? [],
    ...(hidden && { subjectId: hidden }),
  };
  const row = {
    organisation_id: organisationId,
    number,
    staff_id: author.id,
    subject_id: hidden ? veiled(centre, hidden) : (entry.subjectId ?? null),
    sealed: keyring.sealJson(entryPlace(organisationId, number), content, SEALED_BYTES),
    created_at: clock.now().getTime(),
  };

  const mac = macOf(centre, head, row, content);
  await tx
    .insertInto('log_entries')
    .values({ ...row, mac })
    .execute();

  await setHead(centre, tx, organisationId, { ...linkOf({ number, mac }), start: head.start });
}

/** Gives nothing for an entry that was altered. */
export function contentOf({ keyring }: Centre, row: Row): EntryContent | undefined {
  try {
    return keyring.openJson(entryPlace(row.organisation_id, row.number), row.sealed);
  } catch {
    return undefined;
  }
}

/** Whether an entry is as it was written, and was written right after `previous`. */
export function follows(centre: Centre, previous: Link, row: Row): boolean {
  const content = contentOf(centre, row);

  return content !== undefined && macOf(centre, previous, row, content).equals(row.mac);
}

export function linkOf({ number, mac }: Pick<Row, 'number' | 'mac'>): Link {
  return { number, mac: mac.toString('hex') };
}

/** The oldest first. */
export function entriesAfter(
  db: Db,
  organisationId: string,
  number: number,
  limit: number,
): Promise<Row[]> {
  return db
    .selectFrom('log_entries')
    .selectAll()
    .where('organisation_id', '=', organisationId)
    .where('number', '>', number)
    .orderBy('number')
    .limit(limit)
    .execute();
}

/** Gives nothing for a head that was altered or removed. */
export async function headOf(
  centre: Centre,
  db: Db,
  organisationId: string,
): Promise<Head | undefined> {
  const row = await db
    .selectFrom('log_heads')
    .select('sealed')
    .where('organisation_id', '=', organisationId)
    .executeTakeFirst();

  try {
    return row && centre.keyring.openJson(placeOf('log_heads', organisationId), row.sealed);
  } catch {
    return undefined;
  }
}

export async function setHead(
  { keyring }: Centre,
  tx: Db,
  organisationId: string,
  head: Head,
): Promise<void> {
  await tx
    .updateTable('log_heads')
    .set({ sealed: keyring.sealJson(placeOf('log_heads', organisationId), head) })
    .where('organisation_id', '=', organisationId)
    .execute();
}

/** Covers the content and not its sealed form, so that the chain outlives a change of keys. */
function macOf(
  { keyring }: Centre,
  previous: Link,
  row: Omit<Row, 'mac'>,
  content: object,
): Buffer {
  const { organisation_id, number, staff_id, subject_id, created_at } = row;
  const place = [previous.mac, organisation_id, number];

  return keyring.lookup(
    'log-entry',
    JSON.stringify([...place, staff_id, subject_id, created_at, content]),
  );
}

function entryPlace(organisationId: string, number: number): string {
  return placeOf('log_entries', `${organisationId}/${number}`);
}
