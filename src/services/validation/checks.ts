import type { Queries } from '#platform/database/database.ts';
import { HttpError } from '#platform/http/errors.ts';
import { after, days, minutes, seconds } from '#protocol/lib/time.ts';
import { CLOCK_SLACK_SECONDS } from '#protocol/tickets/tokens.ts';
import type { Check, Validation, ValidationTables } from './context.ts';

/** Far beyond any check, so that a token with a distant expiry cannot fill the table for ever. */
const LONGEST_TOKEN_MEMORY = days(30);

/** Room for a verdict, so that a row's size does not show whether it has one, or which. */
const ROW_BYTES = 2048;

export type CheckId = Pick<Check, 'kid' | 'subject'>;

/** A new check takes the place of an earlier one for that subject, as when a traveller tries again. */
export async function openCheck(validation: Validation, check: Check): Promise<Date> {
  const row = { ...rowOf(validation, check), callback_due_at: null, callback_attempts: 0 };

  await validation.db.write(async ({ tx, lock }) => {
    await lock(placeOf(row.lookup));
    await tx
      .insertInto('checks')
      .values(row)
      .onConflict((conflict) => conflict.column('lookup').doUpdateSet(row))
      .execute();
  });

  return new Date(row.expires_at);
}

/** A provider finds only its own checks. */
export async function findCheck(
  validation: Validation,
  id: CheckId,
  db: Queries<ValidationTables> = validation.db.read,
): Promise<Check> {
  const row = await db
    .selectFrom('checks')
    .select(['lookup', 'sealed'])
    .where('lookup', '=', lookupOf(validation, id))
    .where('expires_at', '>', validation.clock.now().getTime())
    .executeTakeFirst();

  if (!row) throw new HttpError(410, 'unknown-subject', 'No check is open for this subject.');
  return checkIn(validation, row);
}

/** A check gets one verdict, and an access token is spent on it. */
export function closeCheck(
  validation: Validation,
  check: Check & { verdict: string },
  token: { jti: string; exp: number },
): Promise<void> {
  const { db, keyring, clock } = validation;
  const now = clock.now();
  const row = {
    ...rowOf(validation, check),
    callback_due_at: check.callback ? now.getTime() : null,
  };

  const spent = {
    lookup: keyring.lookup('token', JSON.stringify([check.kid, token.jti])),
    expires_at: Math.min(
      Math.ceil(seconds(token.exp + CLOCK_SLACK_SECONDS)),
      after(now, LONGEST_TOKEN_MEMORY).getTime(),
    ),
  };

  return db.write(async ({ tx, lock }) => {
    await lock(placeOf(row.lookup));
    const current = await findCheck(validation, check, tx);

    const isFresh = await tx
      .insertInto('used_tokens')
      .values(spent)
      .onConflict((conflict) => conflict.doNothing())
      .returning('expires_at')
      .executeTakeFirst();

    if (!isFresh || current.verdict || current.nonce !== check.nonce) {
      throw new HttpError(410, 'used', 'This token or check is used up. Start a new check.');
    }

    await tx.updateTable('checks').set(row).where('lookup', '=', row.lookup).execute();
  });
}

type Row = Pick<ValidationTables['checks'], 'lookup' | 'sealed' | 'expires_at'>;

export function checkIn({ keyring }: Validation, row: Omit<Row, 'expires_at'>): Check {
  return keyring.openJson(placeOf(row.lookup), row.sealed);
}

function rowOf(validation: Validation, check: Check): Row {
  const { keyring, clock, settings } = validation;
  const lookup = lookupOf(validation, check);

  return {
    lookup,
    sealed: keyring.sealJson(placeOf(lookup), check, ROW_BYTES),
    expires_at: after(clock.now(), minutes(settings.checkMinutes)).getTime(),
  };
}

function lookupOf({ keyring }: Validation, { kid, subject }: CheckId): Buffer {
  return keyring.lookup('check', JSON.stringify([kid, subject]));
}

function placeOf(lookup: Buffer): string {
  return `checks/${lookup.toString('hex')}`;
}
