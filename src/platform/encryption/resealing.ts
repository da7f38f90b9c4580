import { type RawBuilder, sql } from 'kysely';
import { SetupError } from '../base/errors.ts';
import type { Database } from '../database/database.ts';
import { pagesOf } from '../database/pages.ts';
import { type AnyTables, listOf, type Table, tablesOf } from '../database/tables.ts';
import type { CheckedKeys } from './key-check.ts';
import { prefixOf } from './keyring.ts';
import type { SealedColumn } from './sealed-columns.ts';

/** Keeps each write short, so that requests get their turn. */
const ROWS_PER_WRITE = 200;

/** Seals every value anew that an earlier key sealed, and counts them. It can stop at any point. */
export async function reseal(
  db: Database<AnyTables>,
  columns: SealedColumn[],
  keys: CheckedKeys,
  tell: (count: number) => void,
): Promise<number> {
  let count = 0;

  for (const table of await tablesOf(db)) {
    for (const sealed of columns.filter((column) => column.table === table.name)) {
      for await (const page of pagesOf(db.read, table, isOld(sealed, keys.sealing))) {
        for (let first = 0; first < page.length; first += ROWS_PER_WRITE) {
          const updates = page
            .slice(first, first + ROWS_PER_WRITE)
            .map((row) => updateOf(db, table, sealed, keys, row));

          await db.write(async ({ tx }) => {
            for (const update of updates)
              count += Number((await update.execute(tx)).numAffectedRows);
          });
          tell(count);
        }
      }
    }
  }

  return count;
}

/** How many values need another key than this one. */
export async function countOld(
  db: Database<AnyTables>,
  columns: SealedColumn[],
  sealing: number,
): Promise<number> {
  let total = 0;

  for (const sealed of columns) {
    const { rows } = await sql<{ count: number }>`
      select count(*) as count from ${sql.id(sealed.table)}
      where ${isOld(sealed, sealing)}`.execute(db.read);

    total += rows[0]?.count ?? 0;
  }

  return total;
}

function isOld({ column }: SealedColumn, sealing: number): RawBuilder<boolean> {
  const prefix = prefixOf(sealing);

  return sql`substr(${sql.id(column)}, 1, ${sql.lit(prefix.length)}) <> ${prefix}`;
}

/** Leaves a value alone that the server has changed since, or is changing: no deadlock can arise. */
function updateOf(
  { engine }: Database<AnyTables>,
  { name, key }: Table,
  { column, contextOf }: SealedColumn,
  { keyring }: CheckedKeys,
  row: AnyTables[string],
): RawBuilder<unknown> {
  const [old, context] = [row[column], contextOf(row)];
  let plain: Buffer;

  try {
    if (!Buffer.isBuffer(old)) throw new Error('It holds no bytes.');
    plain = keyring.open(context, old);
  } catch (cause) {
    throw new SetupError('damaged-value', `a value in ${name}.${column} does not open`, { cause });
  }

  const isSame = sql`(${listOf(key)}) = (${sql.join(key.map((part) => row[part]))})
    and ${sql.id(column)} = ${old}`;
  const isFree = sql`ctid = (select ctid from ${sql.id(name)} where ${isSame} for update skip locked)`;

  return sql`update ${sql.id(name)} set ${sql.id(column)} = ${keyring.seal(context, plain)}
    where ${engine === 'sqlite' ? isSame : isFree}`;
}
