import type { CreateTableBuilder } from 'kysely';
import {
  type ColumnTypes,
  type Migration,
  partOf,
  primaryKey,
  required,
  unique,
} from '../database/migrations.ts';
import type { Sealed } from '../encryption/keyring.ts';

export interface Credentials {
  passwordHash: string;

  /** The authenticator's secret. Only training accounts have none. */
  codeSecret: string | null;
}

export interface SignInTables {
  /** A service adds what it knows of its staff. */
  staff: {
    id: string;
    email_lookup: Buffer;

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

  /** One without a staff member is for someone whose account is made on accepting it. */
  invitations: {
    lookup: Buffer;
    staff_id: string | null;
    sealed: Sealed<{ codeSecret: string }>;
    expires_at: number;
  };
}

/** Adds the columns of `staff` that signing in needs, and one for the sealed profile. */
export function withStaffColumns(
  table: CreateTableBuilder<'staff'>,
  { bytes }: ColumnTypes,
): CreateTableBuilder<'staff'> {
  return table
    .addColumn('id', 'text', primaryKey)
    .addColumn('email_lookup', bytes, unique)
    .addColumn('sealed', bytes, required)
    .addColumn('credentials', bytes)
    .addColumn('last_code_step', 'bigint', required)
    .addColumn('deactivated_at', 'bigint')
    .addColumn('created_at', 'bigint', required);
}

/** The other tables. A service's migration runs this once it has made `staff`. */
export const createSignInTables: Migration = async ({ schema }, { bytes }) => {
  await schema
    .createTable('sessions')
    .addColumn('lookup', bytes, primaryKey)
    .addColumn('staff_id', 'text', partOf('staff.id'))
    .addColumn('created_at', 'bigint', required)
    .addColumn('active_at', 'bigint', required)
    .execute();

  await schema
    .createTable('sign_in_tries')
    .addColumn('lookup', bytes, primaryKey)
    .addColumn('tries', 'integer', required)
    .addColumn('last_at', 'bigint', required)
    .execute();

  await schema
    .createTable('invitations')
    .addColumn('lookup', bytes, primaryKey)
    .addColumn('staff_id', 'text', (column) => column.references('staff.id').onDelete('cascade'))
    .addColumn('sealed', bytes, required)
    .addColumn('expires_at', 'bigint', required)
    .execute();
};
