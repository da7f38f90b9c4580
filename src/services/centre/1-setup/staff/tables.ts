import type { Sealed } from '#platform/encryption/keyring.ts';
import type { SignInTables } from '#platform/sign-in/tables.ts';
import type { Role } from './roles.ts';

/** Roles and sites are sealed too, so that nobody gains one by editing the database. */
export interface Profile {
  name: string;
  email: string;
  roles: Role[];
  siteIds: string[];
}

export interface StaffTables extends SignInTables {
  staff: SignInTables['staff'] & { organisation_id: string; sealed: Sealed<Profile> };

  /** The keyed hash covers the account, so that a code cannot be moved to another. */
  recovery_codes: { lookup: Buffer; staff_id: string };
  password_resets: { lookup: Buffer; staff_id: string; expires_at: number };
}
