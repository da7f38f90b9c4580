import { looksLikeProfile, readProfile } from '#protocol/profiles/read.ts';
import type { CodeKind } from '../../1-parts/feature.ts';

/** A profile from the app or from a card fills in the form. */
export const profileCode: CodeKind = {
  matches: looksLikeProfile,

  open(code, { may, registerAgain }) {
    if (!may('desk')) return 'scanning.faults.not-desk';

    try {
      const profile = readProfile(code);
      registerAgain({ ...profile, birthDate: profile.birthDate ?? '' });

      return undefined;
    } catch {
      return 'scanning.faults.profile';
    }
  },
};
