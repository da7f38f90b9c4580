import { z } from 'zod';
import type { Queries } from '../database/database.ts';
import { HttpError } from '../http/errors.ts';
import { type Gate, narrowed } from './gate.ts';
import { givenPassword } from './passwords.ts';
import { givenCode, stepOfCode } from './second-factor.ts';
import type { Credentials, SignInTables } from './tables.ts';

export const signInBody = z.object({
  email: z.string().max(254),
  password: givenPassword,
  code: givenCode.default('').describe('From the authenticator app. Training accounts need none.'),
});

export const SIGN_IN_REFUSALS = {
  401: 'Address, password or code is wrong.',
  429: 'The account is locked.',
};

/** Never says which of them was wrong. */
export function wrongCredentials(): HttpError {
  return new HttpError(401, 'wrong-credentials', 'E-mail address, password or code is wrong.');
}

export function credentialsIn(
  { keyring }: Pick<Gate, 'keyring'>,
  { id, credentials }: SignInTables['staff'],
): Credentials | null {
  return credentials && keyring.openJson(placeFor(id), credentials);
}

export async function setCredentials<Tables extends SignInTables>(
  { keyring }: Gate,
  tx: Queries<Tables>,
  id: string,
  credentials: Credentials | null,
): Promise<void> {
  const sealed = credentials && keyring.sealJson(placeFor(id), credentials);

  await narrowed(tx)
    .updateTable('staff')
    .set({ credentials: sealed })
    .where('id', '=', id)
    .execute();
}

/** Sets credentials with a new authenticator. Its code proves that it is set up. */
export async function enrol<Tables extends SignInTables>(
  gate: Gate,
  tx: Queries<Tables>,
  account: { id: string; credentials: Credentials },
  { code, field }: { code: string; field: string },
): Promise<void> {
  const { id, credentials } = account;

  await setCredentials(gate, tx, id, credentials);
  await narrowed(tx).updateTable('staff').set({ last_code_step: 0 }).where('id', '=', id).execute();

  if (!(await spendCode(gate, tx, { ...account, training: false }, code))) throw wrongCode(field);
}

export function wrongCode(field: string): HttpError {
  return new HttpError(400, 'wrong-code', 'The code does not match the authenticator.', [field]);
}

/** A code works once: someone who read it over a shoulder comes too late. */
export async function spendCode<Tables extends SignInTables>(
  { clock }: Gate,
  tx: Queries<Tables>,
  { id, credentials, training }: { id: string; credentials: Credentials | null; training: boolean },
  code: string,
): Promise<boolean> {
  if (!credentials?.codeSecret) return training;

  const step = stepOfCode(credentials.codeSecret, code, clock.now());
  if (step === undefined) return false;

  const { numUpdatedRows } = await narrowed(tx)
    .updateTable('staff')
    .set({ last_code_step: step })
    .where('id', '=', id)
    .where('last_code_step', '<', step)
    .executeTakeFirst();

  return numUpdatedRows > 0n;
}

/** Derived from the keys, so that it is the same at every start and another in each installation. */
export function trainingPassword({ keyring }: Gate): string {
  const digits = keyring.lookup('training', 'password').toString('hex', 0, 6);

  return digits.replace(/(.{4})(?!$)/g, '$1-');
}

function placeFor(id: string): string {
  return `staff/${id}/credentials`;
}
