import { z } from 'zod';
import { spendCode } from '#platform/sign-in/credentials.ts';
import { randomText } from '#protocol/lib/random.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import type { Change } from '../../0-ground/log/change.ts';
import type { Account } from './accounts.ts';

const COUNT = 10;

/** Leaves out what is easily misread on paper. Ten of these are about 49 bits. */
const ALPHABET = '23456789abcdefghjkmnpqrstuvwxyz';

export const recoveryCodes = z.object({
  recoveryCodes: z
    .array(z.string())
    .describe("Each stands in once for the authenticator's code. They are given only now."),
});

/** Voids the earlier ones. */
export async function makeRecoveryCodes(
  centre: Centre,
  tx: Db,
  staffId: string,
): Promise<string[]> {
  const group = (): string => randomText(5, ALPHABET);
  const codes = Array.from({ length: COUNT }, () => `${group()}-${group()}`);

  await voidRecoveryCodes(tx, staffId);
  await tx
    .insertInto('recovery_codes')
    .values(codes.map((code) => ({ lookup: lookupOf(centre, staffId, code), staff_id: staffId })))
    .execute();

  return codes;
}

export async function voidRecoveryCodes(tx: Db, staffId: string): Promise<void> {
  await tx.deleteFrom('recovery_codes').where('staff_id', '=', staffId).execute();
}

export async function recoveryCodesLeft(db: Db, staffId: string): Promise<number> {
  const codes = db.selectFrom('recovery_codes').select('lookup').where('staff_id', '=', staffId);

  return (await codes.execute()).length;
}

/** Takes the authenticator's code or a recovery code. Either works once. */
export async function spendSecondFactor(
  centre: Centre,
  { tx, record }: Change,
  account: Account,
  code: string,
): Promise<boolean> {
  if (await spendCode(centre, tx, account, code)) return true;

  const { numDeletedRows } = await tx
    .deleteFrom('recovery_codes')
    .where('lookup', '=', lookupOf(centre, account.id, code))
    .executeTakeFirst();
  if (numDeletedRows === 0n) return false;

  await record({ action: 'recovery-code-used', subjectId: account.id });
  return true;
}

function lookupOf({ keyring }: Centre, staffId: string, code: string): Buffer {
  return keyring.lookup(`recovery-code/${staffId}`, code.toLowerCase().replace(/\p{Pd}/gu, ''));
}
