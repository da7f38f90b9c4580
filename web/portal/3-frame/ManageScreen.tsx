import './manage.css';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import type { Tile } from '../1-parts/feature.ts';

export function ManageScreen({ tiles }: { tiles: Tile[] }): ReactElement {
  const t = useTexts('portal');

  return (
    <Screen title={t('manage.title')}>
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
