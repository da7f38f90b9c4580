import { collection } from '#app/0-storage/collection.ts';
import type { Profile } from '#protocol/index.ts';

export interface StoredProfile {
  id: string;
  profile: Profile;

  /** Unix milliseconds. */
  createdAt: number;
  changedAt: number;
}

export const profiles = collection<StoredProfile>('profiles');

export function nameIn({ givenName, familyName }: Profile): string {
  return `${givenName} ${familyName}`.trim();
}
