import { Trash2 } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { Shortcut } from '#app/1-basics/controls/Shortcut.tsx';
import { useBinExpiry } from '#app/2-records/holdings/bin.ts';
import type { Feature } from '#app/3-slots/feature.ts';
import { useTexts } from '#ui/texts.ts';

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
