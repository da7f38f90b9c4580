import type { Clock } from '#platform/base/clock.ts';
import type { Queries } from '#platform/database/database.ts';
import type { Sealed } from '#platform/encryption/keyring.ts';
import type { SignInTables } from '#platform/sign-in/tables.ts';
import type { Store } from '#platform/store.ts';
import type { TeleTan, TeleTanType } from '#protocol/verification/tele-tan.ts';
import type { HotlineSettings } from './settings.ts';

/** Where the page and its routes lie on the portal's listener. */
export const HOME = '/hotline';

/** Sealed, so that nobody gains a right by editing the database. */
export interface Profile {
  name: string;
  email: string;

  /** The teleTANs that the account may issue. */
  types: TeleTanType[];
  training: boolean;
}

export interface HotlineTables extends SignInTables {
  staff: SignInTables['staff'] & { sealed: Sealed<Profile> };

  /** By the hour and without the teleTANs, so that no row leads to a caller. */
  issue_counts: { staff_id: string; hour_at: number; count: number };
}

export type Db = Queries<HotlineTables>;

/** What the hotline needs from the installation around it. */
export interface HotlinePorts {
  /** Where browsers find the portal. Known once its listener is open. */
  portalUrl(): string;

  /** Refuses with an `HttpError` when the limit for all callers is reached. */
  issueTeleTan(type: TeleTanType): Promise<{ teleTan: TeleTan; validUntil: Date }>;

  /** Whether the installation is for training. Only then can the training account be used. */
  training: boolean;
}

export interface Hotline extends Store<HotlineTables>, HotlinePorts {
  clock: Clock;
  settings: HotlineSettings;
}
