import type { Sealed } from '../../../platform/encryption/keyring.ts';
import type { Role } from './roles.ts';

/** Roles and sites are sealed too, so that nobody gains one by editing the database. */
export interface Profile {
  name: string;
  email: string;
  roles: Role[];
  siteIds: string[];
}

export interface Credentials {
  passwordHash: string;

  /** The authenticator's secret. Only training accounts have none. */
  codeSecret: string | null;
}

export interface StaffTables {
  staff: {
    id: string;
    organisation_id: string;
    email_lookup: Buffer;
    sealed: Sealed<Profile>;

    /** Null until the invitation is accepted. */
    credentials: Sealed<Credentials> | null;

    /** The time step of the last code that was accepted. No code works twice. */
    last_code_step: number;
    deactivated_at: number | null;
    created_at: number;
  };
  sessions: { lookup: Buffer; staff_id: string; created_at: number; active_at: number };

  /** By e-mail address, known or not, so that a lock does not reveal who has an account. */
  sign_in_tries: { lookup: Buffer; tries: number; last_at: number };

  /** One without a staff member founds an organisation. */
  invitations: {
    lookup: Buffer;
    staff_id: string | null;
    sealed: Sealed<{ codeSecret: string }>;
    expires_at: number;
  };
}
