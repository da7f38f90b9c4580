import { Building2, Info, ShieldCheck } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { Shortcut } from '#app/1-basics/controls/Shortcut.tsx';
import type { Feature } from '#app/3-slots/feature.ts';
import { useTexts } from '#ui/texts.ts';

export const about: Feature = {
  routes: [
    { path: 'about', tab: 'more', Screen: lazy(() => import('./AboutScreen.tsx')) },
    { path: 'privacy', tab: 'more', Screen: lazy(() => import('./PrivacyScreen.tsx')) },
    { path: 'imprint', tab: 'more', Screen: lazy(() => import('./ImprintScreen.tsx')) },
  ],
  MoreTile: AboutTile,
};

function AboutTile(): ReactElement {
  const t = useTexts('app.more');

  return (
    <>
      <Shortcut to="/privacy" icon={ShieldCheck} title={t('privacy')}>
        {t('privacyHolds')}
      </Shortcut>
      <Shortcut to="/imprint" icon={Building2} title={t('imprint')}>
        {t('imprintHolds')}
      </Shortcut>
      <Shortcut to="/about" icon={Info} title={t('about')}>
        {t('aboutHolds')}
      </Shortcut>
    </>
  );
}
