import type { Queries } from '#platform/database/database.ts';
import { gatherReads, prepare } from '#platform/database/prepared.ts';
import { HttpError } from '#platform/http/errors.ts';
import type { BirthDateKey, ResultKey } from '#protocol/results/ids.ts';
import type { TeleTan } from '#protocol/verification/tele-tan.ts';
import type { RegistrationToken } from '#protocol/verification/tokens.ts';
import { placeOf, type Subject, type Verification, type VerificationTables } from './context.ts';
import { uuidFor } from './repeatable.ts';
import { deletedUntil } from './retention.ts';
import { typeOfValidTeleTan } from './tele-tans.ts';

/** Fills every sealed registration to one size, whatever its subject and whether it has a TAN. */
const SEALED_BYTES = 256;

export interface Registration {
  lookup: Buffer;
  subject: Subject;
  hasTan: boolean;
  createdAt: Date;
}

/**
 * Trades a test's key for a token, once: whoever scans the code second gets nothing (S5). The same
 * keys with the same secret get the same token again (A13).
 */
export async function registerTest(
  verification: Verification,
  key: ResultKey,
  birthDateKey: BirthDateKey | undefined,
  secret: string | undefined,
): Promise<RegistrationToken> {
  const keys = birthDateKey ? [key, birthDateKey] : [key];
  const token = uuidFor(verification, 'registration', keys, secret) as RegistrationToken;

  const isNew = await register(verification, token, keys, { key, birthDateKey });
  if (isNew || (await findRegistration(verification, token))) return token;

  throw new HttpError(400, 'already-registered', 'This test is already registered.');
}

/** Trades a teleTAN for a token, once. A repeat is answered also after the teleTAN has expired. */
export async function registerTeleTan(
  verification: Verification,
  teleTan: TeleTan,
  secret: string | undefined,
): Promise<RegistrationToken> {
  const type = await typeOfValidTeleTan(verification, teleTan);
  const token = uuidFor(verification, 'registration', [teleTan], secret) as RegistrationToken;

  const isNew = type && (await register(verification, token, [teleTan], { teleTan: type }));
  if (isNew || (await findRegistration(verification, token))) return token;

  throw new HttpError(400, 'unknown-teletan', 'This teleTAN is unknown, used or expired.');
}

const selectRegistrations = prepare((db: Queries<VerificationTables>, lookups: Buffer[]) =>
  db.selectFrom('registrations').selectAll().where('lookup', 'in', lookups),
);

const findRow = gatherReads(selectRegistrations, (row) => row.lookup);

export async function findRegistration(
  verification: Verification,
  token: RegistrationToken,
  tx?: Queries<VerificationTables>,
): Promise<Registration | undefined> {
  const { db, keyring } = verification;
  const lookup = keyring.lookup('token', token);

  const row = tx ? (await selectRegistrations(tx, [lookup]))[0] : await findRow(db.read, lookup);
  if (!row || row.created_at <= deletedUntil(verification).getTime()) return undefined;

  const { subject, hasTan } = keyring.openJson(placeOf('registrations', lookup), row.sealed);
  return { lookup, subject, hasTan, createdAt: new Date(row.created_at) };
}

export function sealRegistration(
  { keyring }: Verification,
  { lookup, subject, hasTan }: Omit<Registration, 'createdAt'>,
): VerificationTables['registrations']['sealed'] {
  return keyring.sealJson(placeOf('registrations', lookup), { subject, hasTan }, SEALED_BYTES);
}

class KeyTaken extends Error {}

/** Gives false, and stores nothing, if any of the keys was registered before. */
async function register(
  verification: Verification,
  token: RegistrationToken,
  keys: string[],
  subject: Subject,
): Promise<boolean> {
  const { db, keyring, clock } = verification;
  const lookup = keyring.lookup('token', token);
  const sealed = sealRegistration(verification, { lookup, subject, hasTan: false });
  const created_at = clock.now().getTime();

  // Sorted, so that two registrations with the same keys cannot deadlock.
  const keyRows = [...new Set(keys)]
    .sort()
    .map((key) => ({ lookup: keyring.lookup('key', key), created_at }));

  try {
    await db.write(async ({ tx }) => {
      const { numInsertedOrUpdatedRows } = await tx
        .insertInto('registered_keys')
        .values(keyRows)
        .onConflict((conflict) => conflict.doNothing())
        .executeTakeFirstOrThrow();
      if (Number(numInsertedOrUpdatedRows) < keyRows.length) throw new KeyTaken();

      await tx.insertInto('registrations').values({ lookup, sealed, created_at }).execute();
    });
  } catch (error) {
    if (error instanceof KeyTaken) return false;
    throw error;
  }

  return true;
}
