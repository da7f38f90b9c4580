import { ContactRound } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { Shortcut } from '#app/1-basics/controls/Shortcut.tsx';
import type { Feature } from '#app/3-slots/feature.ts';
import { looksLikeProfile } from '#protocol/profiles/read.ts';
import { useTexts } from '#ui/texts.ts';

export const profiles: Feature = {
  routes: [{ path: 'profiles/*', tab: 'more', Screen: lazy(() => import('./routes.tsx')) }],
  codeKind: {
    recognises: looksLikeProfile,
    label: (t) => t('kinds.profile'),
    Screen: lazy(() => import('./ScannedProfile.tsx')),
  },
  HomeCard: ProfilesTile,
  MoreTile: ProfilesTile,
};

function ProfilesTile(): ReactElement {
  const t = useTexts('app.more');

  return (
    <Shortcut to="/profiles" icon={ContactRound} title={t('profiles')}>
      {t('profilesHold')}
    </Shortcut>
  );
}
