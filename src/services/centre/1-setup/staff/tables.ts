import type { Sealed } from '#platform/encryption/keyring.ts';
import type { SignInTables } from '#platform/sign-in/tables.ts';
import type { Profile } from '../../0-ground/actor.ts';

export interface StaffTables extends SignInTables {
  staff: SignInTables['staff'] & { organisation_id: string; sealed: Sealed<Profile> };

  /** The keyed hash covers the account, so that a code cannot be moved to another. */
  recovery_codes: { lookup: Buffer; staff_id: string };
  password_resets: { lookup: Buffer; staff_id: string; expires_at: number };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends StaffTables {}
}
