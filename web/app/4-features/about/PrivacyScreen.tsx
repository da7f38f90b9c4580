import type { ReactElement } from 'react';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { PrivacyNotice } from '../../1-basics/notices/PrivacyNotice.tsx';

export default function PrivacyScreen(): ReactElement {
  const t = useTexts('app.more');

  return (
    <Screen title={t('privacy')}>
      <PrivacyNotice />
    </Screen>
  );
}
