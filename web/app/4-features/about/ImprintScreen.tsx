import type { ReactElement } from 'react';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { Imprint } from '../../1-basics/notices/Imprint.tsx';

export default function ImprintScreen(): ReactElement {
  const t = useTexts('app.more');

  return (
    <Screen title={t('imprint')}>
      <Imprint />
    </Screen>
  );
}
