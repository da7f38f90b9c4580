import { DoorOpen } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { useTexts } from '#ui/texts.ts';
import { Shortcut } from '../../1-basics/controls/Shortcut.tsx';
import type { Feature } from '../../3-slots/feature.ts';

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
