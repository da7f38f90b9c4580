import { Trash2 } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { useTexts } from '#ui/texts.ts';
import { Shortcut } from '../../1-basics/controls/Shortcut.tsx';
import { useBinExpiry } from '../../2-records/holdings/bin.ts';
import type { Feature } from '../../3-slots/feature.ts';

export const bin: Feature = {
  routes: [{ path: 'bin', tab: 'more', Screen: lazy(() => import('./BinScreen.tsx')) }],
  MoreTile: BinTile,
  Background: Expiry,
};

function BinTile(): ReactElement {
  const t = useTexts('app.more');

  return (
    <Shortcut to="/bin" icon={Trash2} title={t('bin')}>
      {t('binHolds')}
    </Shortcut>
  );
}

function Expiry(): null {
  useBinExpiry();

  return null;
}
