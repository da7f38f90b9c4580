import type { ReactElement } from 'react';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { Slot } from '../3-slots/slots.tsx';

export function MoreScreen(): ReactElement {
  const t = useTexts('app.more');

  return (
    <Screen title={t('title')}>
      <div className="stack">
        <Slot of={(feature) => feature.MoreTile} props={{}} />
      </div>
    </Screen>
  );
}
