import { CircleUser, LogOut } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link, Outlet } from 'react-router';
import { Button, LinkButton } from '#ui/Button.tsx';
import { useTexts } from '#ui/language.tsx';
import { LanguageSelect, Logo, TrainingBanner } from '#ui/Masthead.tsx';
import { Fault } from '../api/Fault.tsx';
import { useChange } from '../api/queries.ts';
import { useWorkplace, WorkplaceProvider } from '../session/workplace.tsx';
import { Navigation } from './Navigation.tsx';
import { frameTexts } from './texts.ts';

export function Frame(): ReactElement {
  const t = useTexts(frameTexts);

  return (
    <WorkplaceProvider>
      {(isSignedIn) => (
        <>
          <header className="top">{isSignedIn ? <StaffHeader /> : <OpenHeader />}</header>
          <main className="frame-width">
            <Outlet />
          </main>
          <footer className="frame-width row apart small">
            <Link to="/privacy">{t.privacy}</Link>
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

function StaffHeader(): ReactElement {
  const t = useTexts(frameTexts);
  const { session } = useWorkplace();
  const signOut = useChange('DELETE /api/session');

  return (
    <>
      {session.training && <TrainingBanner />}
      <div className="frame-width">
        <div className="top-bar row apart">
          <div className="row">
            <Logo />
            <SiteChoice />
          </div>
          <div className="row">
            <LinkButton
              look="quiet"
              icon={CircleUser}
              to="/account"
              aria-label={`${t.account}: ${session.name}`}
            >
              <span className="desk-only">{session.name}</span>
            </LinkButton>
            <Button
              look="quiet"
              icon={LogOut}
              aria-label={t.signOut}
              onClick={() => signOut.mutate({})}
            >
              <span className="desk-only">{t.signOut}</span>
            </Button>
          </div>
        </div>
        <Fault error={signOut.error} />
        <Navigation />
      </div>
    </>
  );
}

function SiteChoice(): ReactElement {
  const t = useTexts(frameTexts);
  const { session, site, chooseSite } = useWorkplace();

  if (session.sites.length === 1) return <span className="muted">{site.name}</span>;

  return (
    <select
      className="compact-select"
      aria-label={t.site}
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
