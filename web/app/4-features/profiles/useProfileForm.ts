import { type UseMutationResult, useMutation } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { readBirthDate } from '#app/1-basics/controls/BirthDateField.tsx';
import { clock } from '#app/1-basics/time/clock.ts';
import { type Profile, ProfileError, writeProfile } from '#protocol/index.ts';
import { randomText } from '#protocol/lib/random.ts';
import { type Fields, useFields } from '#ui/useFields.ts';
import { profiles, type StoredProfile } from './stored-profile.ts';

type Typed = Record<keyof Profile, string>;

const BLANK: Typed = {
  givenName: '',
  familyName: '',
  birthDate: '',
  street: '',
  postcode: '',
  city: '',
  country: '',
  phone: '',
  email: '',
};

export function useProfileForm(
  stored: StoredProfile | undefined,
  draft: Profile | undefined,
): { fields: Fields<Typed>; saving: UseMutationResult<string, Error, void> } {
  const navigate = useNavigate();
  const start = stored?.profile ?? draft;
  const birthDate = start?.birthDate?.split('-').reverse().join('.') ?? '';
  const fields = useFields<Typed>({ ...BLANK, ...start, birthDate });

  const saving = useMutation({
    mutationFn: () => save(fields.values, stored),
    onSuccess: (id) => navigate(`/profiles/${id}`, { replace: true }),
  });

  return { fields, saving };
}

async function save(typed: Typed, stored: StoredProfile | undefined): Promise<string> {
  const birthDate = typed.birthDate.trim() ? readBirthDate(typed.birthDate) : null;
  if (birthDate === undefined) throw new ProfileError('birth-date', 'This is no past date.');

  const trimmed = Object.entries(typed).map(([name, value]) => [name, value.trim()]);
  const profile: Profile = { ...typed, ...Object.fromEntries(trimmed), birthDate };
  const now = clock.date();

  // Only a profile that yields a code is kept.
  writeProfile(profile, now);

  const { id, createdAt } = stored ?? { id: randomText(16), createdAt: now.getTime() };
  await profiles.put({ id, profile, createdAt, changedAt: now.getTime() });

  return id;
}
