import { House, MapPin, Menu, ScanLine, WalletCards } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link, useLocation } from 'react-router';
import { useTexts } from '#ui/language.tsx';
import { frameTexts } from './texts.ts';

/** `holds` names the further screens, by first path segment, on which a tab stays marked. */
const TABS = [
  { to: '', name: 'home', icon: House, holds: ['tests', 'risk', 'warn', 'diary'] },
  { to: 'certificates', name: 'wallet', icon: WalletCards, holds: ['people', 'renewal'] },
  { to: 'scan', name: 'scan', icon: ScanLine, holds: [] },
  { to: 'check-ins', name: 'checkIns', icon: MapPin, holds: ['events'] },
  { to: 'more', name: 'more', icon: Menu, holds: ['profiles', 'door', 'bin', 'about'] },
] as const;

export function Dock(): ReactElement {
  const t = useTexts(frameTexts);
  const [, segment] = useLocation().pathname.split('/');

  return (
    <nav className="dock" aria-label={t.navigation}>
      {TABS.map(({ to, name, icon: Icon, holds }) => (
        <Link
          key={to}
          to={`/${to}`}
          aria-current={[to, ...holds].some((held) => held === segment) || undefined}
        >
          <Icon aria-hidden />
          {t.tabs[name]}
        </Link>
      ))}
    </nav>
  );
}
