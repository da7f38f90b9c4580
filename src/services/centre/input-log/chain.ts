import { milliseconds } from '../../../protocol/time.ts';
import { type Centre, type CentreTables, type Db, placeOf } from '../context.ts';
import type { Action } from './actions.ts';

const ENTRIES_PER_READ = 2000;

/** Every action seals to the same length, with room for a few field names. */
const SEALED_BYTES = 256;

type Row = CentreTables['log_entries'];

interface Head {
  number: number;
  mac: string;
}

const START: Head = { number: 0, mac: '' };

export interface Author {
  organisationId: string;

  /** The staff member's id, or null for the system. */
  id: string | null;
}

export interface Entry {
  action: Action;
  subjectId?: string;
  fields?: string[];
}

export async function startLog(centre: Centre, tx: Db, organisationId: string): Promise<void> {
  const sealed = centre.keyring.sealJson(placeOf('log_heads', organisationId), START);

  await tx.insertInto('log_heads').values({ organisation_id: organisationId, sealed }).execute();
}

/** Adds an entry whose keyed hash covers the one before (C2). Hold the organisation's lock. */
export async function append(centre: Centre, tx: Db, author: Author, entry: Entry): Promise<void> {
  const { keyring, clock } = centre;
  const { organisationId } = author;

  // A log that was tampered with must not stop the testing. It stays broken for every check.
  const head = (await headOf(centre, tx, organisationId)) ?? { number: 0, mac: 'broken' };
  const { newest } = await tx
    .selectFrom('log_entries')
    .select((entries) => entries.fn.max<number | null>('number').as('newest'))
    .where('organisation_id', '=', organisationId)
    .executeTakeFirstOrThrow();

  const number = Math.max(head.number, newest ?? 0) + 1;
  const content = { action: entry.action, fields: entry.fields ?? [] };
  const row = {
    organisation_id: organisationId,
    number,
    staff_id: author.id,
    subject_id: entry.subjectId ?? null,
    sealed: keyring.sealJson(entryPlace(organisationId, number), content, SEALED_BYTES),
    created_at: clock.now().getTime(),
  };

  const mac = macOf(centre, head, row, content);
  await tx
    .insertInto('log_entries')
    .values({ ...row, mac })
    .execute();

  const next = { number, mac: mac.toString('hex') };
  await tx
    .updateTable('log_heads')
    .set({ sealed: keyring.sealJson(placeOf('log_heads', organisationId), next) })
    .where('organisation_id', '=', organisationId)
    .execute();
}

/** Gives nothing for an entry that was altered. */
export function contentOf(
  { keyring }: Centre,
  row: Row,
): Required<Omit<Entry, 'subjectId'>> | undefined {
  try {
    return keyring.openJson(entryPlace(row.organisation_id, row.number), row.sealed);
  } catch {
    return undefined;
  }
}

/** Walks the whole chain. `brokenAt` is the first entry that is altered or missing. */
export async function checkChain(
  centre: Centre,
  organisationId: string,
): Promise<{ entries: number; brokenAt: number | null }> {
  const head = await headOf(centre, centre.db.read, organisationId);
  let reached = START;

  for await (const row of entriesOf(centre, organisationId, head?.number)) {
    const content = contentOf(centre, row);
    const isIntact = content && macOf(centre, reached, row, content).equals(row.mac);
    if (!isIntact) return { entries: reached.number, brokenAt: reached.number + 1 };

    reached = { number: row.number, mac: row.mac.toString('hex') };
  }

  return {
    entries: reached.number,
    brokenAt: reached.mac === head?.mac ? null : reached.number + 1,
  };
}

async function* entriesOf(
  { db, clock }: Centre,
  organisationId: string,
  last = Number.MAX_SAFE_INTEGER,
): AsyncGenerator<Row> {
  for (let after: number | undefined = 0; after !== undefined; ) {
    const rows: Row[] = await db.read
      .selectFrom('log_entries')
      .selectAll()
      .where('organisation_id', '=', organisationId)
      .where('number', '>', after)
      .where('number', '<=', last)
      .orderBy('number')
      .limit(ENTRIES_PER_READ)
      .execute();

    yield* rows;
    after = rows[ENTRIES_PER_READ - 1]?.number;

    // SQLite answers without yielding, and the desks must get their turn.
    await clock.sleep(milliseconds(0));
  }
}

async function headOf(centre: Centre, db: Db, organisationId: string): Promise<Head | undefined> {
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

/** Covers the content and not its sealed form, so that the chain outlives a change of keys. */
function macOf(
  { keyring }: Centre,
  previous: Head,
  row: Omit<Row, 'mac'>,
  content: object,
): Buffer {
  const { organisation_id, number, staff_id, subject_id, created_at } = row;
  const covered = [
    previous.mac,
    organisation_id,
    number,
    staff_id,
    subject_id,
    created_at,
    content,
  ];

  return keyring.lookup('log-entry', JSON.stringify(covered));
}

function entryPlace(organisationId: string, number: number): string {
  return placeOf('log_entries', `${organisationId}/${number}`);
}
