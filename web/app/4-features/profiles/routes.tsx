import type { ReactElement } from 'react';
import { Route, Routes, useParams } from 'react-router';
import { useCollection } from '#app/0-storage/collection.ts';
import { Loading } from '#ui/Message.tsx';
import { NotFoundScreen } from '#ui/Screen.tsx';
import { ProfileForm } from './ProfileForm.tsx';
import { ProfileScreen } from './ProfileScreen.tsx';
import { ProfilesScreen } from './ProfilesScreen.tsx';
import { profiles, type StoredProfile } from './stored-profile.ts';

export default function ProfileRoutes(): ReactElement {
  return (
    <Routes>
      <Route index element={<ProfilesScreen />} />
      <Route path="new" element={<ProfileForm />} />
      <Route path=":id" element={<WithProfile screen={ProfileScreen} />} />
      <Route path=":id/edit" element={<WithProfile screen={ProfileForm} />} />
      <Route path="*" element={<NotFoundScreen />} />
    </Routes>
  );
}

function WithProfile(props: {
  screen(props: { stored: StoredProfile }): ReactElement;
}): ReactElement {
  const { id } = useParams();
  const { data, isPending } = useCollection(profiles);
  const stored = data?.find((candidate) => candidate.id === id);

  if (isPending) return <Loading />;

  return stored ? <props.screen stored={stored} /> : <NotFoundScreen />;
}
