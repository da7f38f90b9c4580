import { DoorOpen } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { Shortcut } from '#app/1-basics/controls/Shortcut.tsx';
import type { Feature } from '#app/3-slots/feature.ts';
import { useTexts } from '#ui/texts.ts';

export const door: Feature = {
  routes: [{ path: 'door', tab: 'more', Screen: lazy(() => import('./DoorScreen.tsx')) }],
  MoreTile: DoorTile,
};

function DoorTile(): ReactElement {
  const t = useTexts('app.more');

  return (
    <Shortcut to="/door" icon={DoorOpen} title={t('door')}>
      {t('doorHolds')}
    </Shortcut>
  );
}
