import type { ReactElement } from 'react';
import { Imprint } from '#app/1-basics/notices/Imprint.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';

export default function ImprintScreen(): ReactElement {
  const t = useTexts('app.more');

  return (
    <Screen title={t('imprint')}>
      <Imprint />
    </Screen>
  );
}
