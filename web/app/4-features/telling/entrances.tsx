import { Bell } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Shortcut } from '#app/1-basics/controls/Shortcut.tsx';
import type { StoredTest } from '#app/2-records/holdings/stored-test.ts';
import { useTexts } from '#ui/texts.ts';
import { useSwitch } from './notifications.ts';

export function NotificationsTile(): ReactElement {
  const t = useTexts('app.telling');

  return (
    <Shortcut to="/notifications" icon={Bell} title={t('title')}>
      {t('holds')}
    </Shortcut>
  );
}

export function NotificationOffer({ test }: { test: StoredTest }): ReactNode {
  const isOff = useSwitch().data === 'off';

  return isOff && test.outcome === 'pending' && <NotificationsTile />;
}
