import { setImmediate } from 'node:timers/promises';
import { sql } from 'kysely';
import { inChunks, type Queries } from '#platform/database/database.ts';
import type { KeySet } from '#platform/signed-files/keys.ts';
import { type PackedFile, packSigned } from '#platform/signed-files/shelf.ts';
import { encodeExportedKeys, encodeExportHead } from '#protocol/exposure/key-export.ts';
import { EUROPE, startOfHourNumber, warningIndexPath } from '#protocol/exposure/paths.ts';
import { encodeWarningPackage } from '#protocol/exposure/warning-package.ts';
import { placeOf, type Warnings, type WarningTables } from '../ground/context.ts';
import { fromRecord } from '../stored/keys.ts';
import { reportFromRecord } from '../stored/reports.ts';
import type { PublishedTable } from './choosing.ts';

const ROWS_PER_READ = 1000;

/** The hours of a package, by number. */
export interface Hours {
  first: number;
  last: number;
}

export interface Built extends Hours {
  files: PackedFile[];

  /** How many rows of which table went in. */
  table: PublishedTable;
  rows: number;
}

/** The packages of the home country and of Europe. None is too large to be published. */
export async function buildKeyPackages(
  warnings: Warnings,
  keys: KeySet,
  hours: Hours,
  pathOf: (region: string) => string,
): Promise<Built> {
  const table = 'exposure_keys';

  // As text, a key takes a tenth of the memory of an object, and sorts by its bytes. Piles by first
  // byte are sorted one at a time, so that no step keeps the server from answering for long.
  const piles = Array.from({ length: 256 }, (): string[] => []);

  const rows = await readRecords(warnings, table, hours, (record, home) => {
    piles[record.readUInt8(0)]?.push(Buffer.concat([record, Buffer.of(home)]).toString('latin1'));
  });

  const atHome: Uint8Array[] = [];
  const everywhere: Uint8Array[] = [];

  for (const pile of piles) {
    for (const chunk of inChunks(pile.splice(0).sort())) {
      const records = chunk.map((text) => Buffer.from(text, 'latin1'));
      const own = records.filter((record) => record.at(-1) === 1);
      const all = encodeExportedKeys(records.map(fromRecord));

      everywhere.push(all);
      atHome.push(own.length === records.length ? all : encodeExportedKeys(own.map(fromRecord)));
      await setImmediate();
    }
  }

  const span = { start: startOfHourNumber(hours.first), end: startOfHourNumber(hours.last + 1) };
  const files: PackedFile[] = [];

  for (const [region, runs] of [
    [warnings.settings.country, atHome],
    [EUROPE, everywhere],
  ] as const) {
    const payload = Buffer.concat([encodeExportHead({ region, ...span }, keys.active), ...runs]);
    files.push(await packSigned(warnings.files.store, pathOf(region), payload, keys));
  }

  return { ...hours, files, table, rows };
}

/** The reports are in no order, so that those of one person do not stand together. */
export async function buildWarningPackage(
  warnings: Warnings,
  keys: KeySet,
  hour: number,
): Promise<Built> {
  const table = 'check_in_reports';
  const hours = { first: hour, last: hour };
  const region = warnings.settings.country;

  const records: Buffer[] = [];
  const rows = await readRecords(warnings, table, hours, (record) => records.push(record));
  if (rows === 0) return { ...hours, files: [], table, rows };

  const payload = encodeWarningPackage({ hour, region, reports: records.map(reportFromRecord) });
  const path = `${warningIndexPath(region)}/${hour}`;
  const file = await packSigned(warnings.files.store, path, payload, keys);

  return { ...hours, files: [file], table, rows };
}

/** False if rows were added to its hours after it was built. */
export async function isComplete(tx: Queries<WarningTables>, built: Built): Promise<boolean> {
  const { rows } = await tx
    .selectFrom(built.table)
    .select((row) => row.fn.countAll<number>().as('rows'))
    .where('package_at', '>=', startOfHourNumber(built.first).getTime())
    .where('package_at', '<=', startOfHourNumber(built.last).getTime())
    .executeTakeFirstOrThrow();

  return rows <= built.rows;
}

async function readRecords(
  { db, keyring }: Warnings,
  table: PublishedTable,
  { first, last }: Hours,
  take: (record: Buffer, home: number) => void,
): Promise<number> {
  const home = (table === 'exposure_keys' ? sql<number>`home` : sql<number>`1`).as('home');
  let count = 0;

  for (let hour = first; hour <= last; hour++) {
    let after: Buffer | undefined = Buffer.alloc(0);

    while (after) {
      const rows: { lookup: Buffer; sealed: Buffer; home: number }[] = await db.read
        .selectFrom(table)
        .select(['lookup', 'sealed', home])
        .where('package_at', '=', startOfHourNumber(hour).getTime())
        .where('lookup', '>', after)
        .orderBy('lookup')
        .limit(ROWS_PER_READ)
        .execute();

      for (const row of rows) take(keyring.open(placeOf(table, row.lookup), row.sealed), row.home);

      count += rows.length;
      after = rows[ROWS_PER_READ - 1]?.lookup;
      await setImmediate();
    }
  }

  return count;
}
