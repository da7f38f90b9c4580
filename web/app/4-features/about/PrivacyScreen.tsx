import type { ReactElement } from 'react';
import { PrivacyNotice } from '#app/1-basics/notices/PrivacyNotice.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';

export default function PrivacyScreen(): ReactElement {
  const t = useTexts('app.more');

  return (
    <Screen title={t('privacy')}>
      <PrivacyNotice />
    </Screen>
  );
}
