import './manage.css';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import type { Feature } from '../1-parts/feature.ts';
import { Reminders } from './Reminders.tsx';

export function ManageScreen({ features }: { features: Feature[] }): ReactElement {
  const t = useTexts('portal');
  const tiles = features.flatMap(({ tile }) => tile ?? []);

  return (
    <Screen title={t('manage.title')}>
      <Reminders features={features} />
      <ul className="plain-list places">
        {tiles.map(({ to, title, hint, icon: Icon }) => (
          <li key={to} className="card place">
            <Icon size={28} aria-hidden />
            <div>
              <Link to={to}>{t(title)}</Link>
              <p className="muted small">{t(hint)}</p>
            </div>
          </li>
        ))}
      </ul>
    </Screen>
  );
}
