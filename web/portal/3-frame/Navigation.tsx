import type { ReactElement } from 'react';
import { Link, useLocation } from 'react-router';
import { useTexts } from '#ui/texts.ts';
import type { Feature } from '../1-parts/feature.ts';
import { tabOf, useTabs } from './tabs.ts';

export function Navigation({ features }: { features: Feature[] }): ReactElement {
  const t = useTexts('portal');
  const current = tabOf(useLocation().pathname, features);

  return (
    <nav className="tabs" aria-label={t('frame.navigation')}>
      {useTabs(features).map(({ to, label, icon: Icon, counter: Counter }) => (
        <Link key={to} to={to} aria-current={to === current ? 'page' : undefined}>
          <Icon size={20} aria-hidden />
          {t(label)} {Counter && <Counter />}
        </Link>
      ))}
    </nav>
  );
}
