import type { ReactElement } from 'react';
import { Unusable } from '#app/1-basics/scanning/Unusable.tsx';
import { type Profile, ProfileError, readProfile } from '#protocol/index.ts';
import { ProfileForm } from './ProfileForm.tsx';

/** A printed profile card, or another phone's profile, fills the form for a new one. */
export default function ScannedProfile(props: { text: string; onCancel(): void }): ReactElement {
  const draft = tryReading(props.text);

  if (!draft) return <Unusable fault="damaged" onBack={props.onCancel} />;

  return <ProfileForm draft={draft} onCancel={props.onCancel} />;
}

function tryReading(text: string): Profile | undefined {
  try {
    return readProfile(text);
  } catch (error) {
    if (error instanceof ProfileError) return undefined;
    throw error;
  }
}
