import './header.css';
import { CircleUser, LogOut } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link, Outlet } from 'react-router';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { Button, LinkButton } from '#ui/Button.tsx';
import { LanguageSelect, Logo, TrainingBanner } from '#ui/Masthead.tsx';
import { useTexts } from '#ui/texts.ts';
import { useChange } from '../0-ground/api/queries.ts';
import { keepDraftsFor } from '../0-ground/session/drafts.ts';
import { useWorkplace, WorkplaceProvider } from '../0-ground/session/workplace.tsx';
import type { Feature } from '../1-parts/feature.ts';
import { Navigation } from './Navigation.tsx';

export function Frame({ features }: { features: Feature[] }): ReactElement {
  const t = useTexts('portal.frame');

  return (
    <WorkplaceProvider>
      {(isSignedIn) => (
        <>
          <header className="top">
            {isSignedIn ? <StaffHeader features={features} /> : <OpenHeader />}
          </header>
          <main className="frame-width">
            <Outlet />
          </main>
          <footer className="frame-width row apart small">
            <Link to="/privacy">{t('privacy')}</Link>
            <LanguageSelect />
          </footer>
        </>
      )}
    </WorkplaceProvider>
  );
}

function OpenHeader(): ReactElement {
  return (
    <div className="frame-width top-bar">
      <Logo />
    </div>
  );
}

function StaffHeader({ features }: { features: Feature[] }): ReactElement {
  const t = useTexts('portal.frame');
  const { session } = useWorkplace();
  const signOut = useChange('DELETE /api/session');

  return (
    <>
      {session.training && <TrainingBanner />}
      <div className="frame-width">
        <div className="staff-bar">
          <div className="staff-place">
            <Logo />
            <SiteChoice />
          </div>
          <Navigation features={features} />
          <div className="staff-account">
            <LinkButton
              look="quiet"
              icon={CircleUser}
              to="/account"
              aria-label={t('account', { name: session.name })}
            >
              <span className="desk-only">{session.name}</span>
            </LinkButton>
            <Button
              look="quiet"
              icon={LogOut}
              aria-label={t('signOut')}
              title={t('signOut')}
              onClick={() => signOut.mutate({}, { onSuccess: () => keepDraftsFor(undefined) })}
            />
          </div>
        </div>
        <Fault error={signOut.error} />
      </div>
    </>
  );
}

function SiteChoice(): ReactElement {
  const t = useTexts('portal.frame');
  const { session, site, chooseSite } = useWorkplace();

  if (session.sites.length === 1) return <span className="muted">{site.name}</span>;

  return (
    <select
      className="compact-select"
      aria-label={t('site')}
      value={site.id}
      onChange={(event) => chooseSite(event.target.value)}
    >
      {session.sites.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}
