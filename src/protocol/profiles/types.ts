import { BefundError } from '../lib/errors.ts';

/** What a person would otherwise dictate at the desk. Any text may be empty. */
export interface Profile {
  givenName: string;
  familyName: string;

  /** `YYYY-MM-DD`, or `YYYY-MM` or `YYYY` if the rest is unknown. */
  birthDate: string | null;

  /** With the house number. */
  street: string;
  postcode: string;
  city: string;

  /** The original app has no such field, and its portal ignores it. */
  country: string;
  phone: string;
  email: string;
}

export type ProfileFault =
  /** The text is no vCard. */
  | 'prefix'
  /** The vCard breaks off, as when a scanner loses its last lines. */
  | 'incomplete'
  /** The vCard is in a transfer encoding of the 1990s. */
  | 'encoding'
  | 'birth-date'
  | 'empty'
  | 'too-long';

/** A profile cannot be read or written. */
export class ProfileError extends BefundError<ProfileFault> {}

export function refuseEmpty(profile: Profile): void {
  if (Object.values(profile).some((value) => value?.trim())) return;

  throw new ProfileError('empty', 'A profile needs at least one filled field.');
}
