import { House, Info, MapPin, ScanLine } from 'lucide-react';
import type { ReactElement } from 'react';
import { NavLink, Outlet } from 'react-router';
import { useTexts } from '../../ui/language.tsx';
import { LanguageSelect, Logo, TrainingBanner } from '../../ui/Masthead.tsx';
import { Screen } from '../../ui/Screen.tsx';
import { useOperator } from '../about/useOperator.ts';
import { useStorageUpdates } from '../storage/collection.ts';
import { useWarningsInBackground } from '../warnings/entries.tsx';
import { frameTexts } from './texts.ts';

const TABS = [
  { to: '/', name: 'home', icon: House },
  { to: '/check-ins', name: 'checkIns', icon: MapPin },
  { to: '/scan', name: 'scan', icon: ScanLine },
  { to: '/about', name: 'about', icon: Info },
] as const;

export function Frame(): ReactElement {
  const t = useTexts(frameTexts);
  const operator = useOperator();
  useStorageUpdates();
  useWarningsInBackground();

  return (
    <>
      <header>
        {operator?.training && <TrainingBanner />}
        <div className="frame-width row apart">
          <Logo />
          <LanguageSelect />
        </div>
      </header>

      <main className="frame-width">
        {isSecureContext ? <Outlet /> : <Screen title={t.insecure} lead={t.insecureLead} />}
      </main>

      <nav className="dock" aria-label={t.navigation}>
        {TABS.map(({ to, name, icon: Icon }) => (
          <NavLink key={to} to={to} end={to === '/'}>
            <Icon aria-hidden />
            {t.tabs[name]}
          </NavLink>
        ))}
      </nav>
    </>
  );
}
