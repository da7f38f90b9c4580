import type { ReactElement } from 'react';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { Slot } from '../3-slots/slots.tsx';

export function HomeScreen(): ReactElement {
  const t = useTexts('app.home');

  return (
    <Screen title={t('title')}>
      <Slot of={(feature) => feature.HomeCard} props={{}} />
    </Screen>
  );
}
