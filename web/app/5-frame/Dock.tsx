import { House, type LucideIcon, MapPin, Menu, ScanLine, WalletCards } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link, useLocation } from 'react-router';
import { useTexts } from '#ui/texts.ts';
import type { Tab } from '../3-slots/feature.ts';
import { useFeatures } from '../3-slots/slots.tsx';

const TABS: { to: string; name: Tab; icon: LucideIcon }[] = [
  { to: '', name: 'home', icon: House },
  { to: 'certificates', name: 'wallet', icon: WalletCards },
  { to: 'scan', name: 'scan', icon: ScanLine },
  { to: 'check-ins', name: 'checkIns', icon: MapPin },
  { to: 'more', name: 'more', icon: Menu },
];

export function Dock(): ReactElement {
  const t = useTexts('app.frame');
  const [, segment] = useLocation().pathname.split('/');
  const routes = useFeatures().flatMap((feature) => feature.routes ?? []);
  const marked = routes.find(({ path }) => path.split('/')[0] === segment)?.tab;

  return (
    <nav className="dock" aria-label={t('navigation')}>
      {TABS.map(({ to, name, icon: Icon }) => (
        <Link key={to} to={`/${to}`} aria-current={to === segment || name === marked || undefined}>
          <Icon aria-hidden />
          {t(`tabs.${name}`)}
        </Link>
      ))}
    </nav>
  );
}
