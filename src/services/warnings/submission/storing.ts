import { randomBytes } from 'node:crypto';
import { inChunks, type Queries } from '#platform/database/database.ts';
import { HttpError } from '#platform/http/errors.ts';
import { KEY_BYTES } from '#protocol/exposure/keys.ts';
import { days } from '#protocol/lib/time.ts';
import { isTan } from '#protocol/verification/tokens.ts';
import type { ReservedTan, Warnings, WarningTables } from '../ground/context.ts';
import { outgoingRows } from '../stored/border.ts';
import { insertKeys, isCurrent, keyRows, type RatedKey } from '../stored/keys.ts';
import { reportRows } from '../stored/reports.ts';
import type { Payload } from './payload.ts';

export interface Proof {
  tan: string;
  secret: string | undefined;
}

/**
 * Stores a warning against its TAN (S7). The verification server only reserves the TAN. It is spent
 * here, in the write that stores the warning, so that both happen or neither. A repeat with the same
 * secret stores nothing, whatever it holds, and is not refused (A13).
 */
export async function storeWarning(
  warnings: Warnings,
  { tan, secret }: Proof,
  payload: Payload,
): Promise<{ isRepeat: boolean }> {
  const { db, keyring, clock, settings } = warnings;

  const { origin, expiresAt } = await confirm(warnings, tan, payload);
  const now = clock.now();

  const keys = payload.keys
    .filter((key) => isCurrent(key, now))
    .flatMap((key) => [key, ...lookalikesOf(key, settings.keyMultiplier - 1)]);

  // What earned the TAN decides, whatever kind of test the app claims (S10).
  const mayLeave = payload.type === 'pcr' && payload.consentToFederation && origin !== 'antigen';

  const published = keyRows(warnings, keys, { home: true, now });
  const outgoing = outgoingRows(warnings, mayLeave ? keys : [], { ...payload, now });
  const reports = reportRows(warnings, payload.reports, now);

  const lookup = keyring.lookup('tan', tan);
  const spender = secret === undefined ? null : keyring.lookup('spender', `${tan}/${secret}`);

  return db.write(async ({ tx }) => {
    const isFirst = await spend(tx, { lookup, spender_lookup: spender }, expiresAt);
    if (!isFirst) return { isRepeat: true };

    await insertKeys(tx, published);

    for (const [table, rows] of [
      ['outgoing_keys', inChunks(outgoing)],
      ['check_in_reports', inChunks(reports)],
    ] as const) {
      for (const chunk of rows) {
        const insert = tx.insertInto(table).values(chunk);
        await insert.onConflict((conflict) => conflict.doNothing()).execute();
      }
    }

    return { isRepeat: false };
  });
}

async function confirm({ tans }: Warnings, tan: string, { type }: Payload): Promise<ReservedTan> {
  const reserved = isTan(tan) ? await tans.reserveTan(tan) : undefined;
  if (!reserved) throw new HttpError(403, 'unknown-tan', 'This TAN is unknown, used or expired.');

  if ((reserved.origin === 'EVENT') !== (type === 'host')) {
    const message = "An event's TAN is for a host's warning, and no other TAN is.";
    throw new HttpError(403, 'wrong-tan', message);
  }

  return reserved;
}

/** Gives false if the same spender has spent the TAN before, and refuses any other. */
async function spend(
  tx: Queries<WarningTables>,
  { lookup, spender_lookup }: Omit<WarningTables['spent_tans'], 'expires_at'>,
  expiresAt: Date,
): Promise<boolean> {
  // The hour would tell when the TAN was issued. The extra day allows for clocks that differ.
  const expires_at = (Math.ceil(expiresAt.getTime() / days(1)) + 1) * days(1);

  const spent = await tx
    .insertInto('spent_tans')
    .values({ lookup, spender_lookup, expires_at })
    .onConflict((conflict) => conflict.doNothing())
    .returning('expires_at')
    .executeTakeFirst();
  if (spent) return true;

  const earlier = await tx
    .selectFrom('spent_tans')
    .select('spender_lookup')
    .where('lookup', '=', lookup)
    .executeTakeFirst();
  if (spender_lookup && earlier?.spender_lookup?.equals(spender_lookup)) return false;

  throw new HttpError(403, 'spent-tan', 'This TAN has been used.');
}

function lookalikesOf(key: RatedKey, count: number): RatedKey[] {
  return Array.from({ length: count }, () => ({ ...key, keyData: randomBytes(KEY_BYTES) }));
}
