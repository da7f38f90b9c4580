import { LogOut } from 'lucide-react';
import type { ReactElement } from 'react';
import { Navigate, Route, Routes } from 'react-router';
import { Fault } from '#staff/0-requests/Fault.tsx';
import { SignInForm } from '#staff/1-sign-in/SignInForm.tsx';
import { Button } from '#ui/Button.tsx';
import { LanguageSelect, Logo, TrainingBanner } from '#ui/Masthead.tsx';
import { useTexts } from '#ui/texts.ts';
import { type Session, useInstallation, useSession, useSessionChange } from './api.ts';
import { IssueScreen } from './IssueScreen.tsx';
import { JoinScreen } from './JoinScreen.tsx';

export function Hotline(): ReactElement {
  const t = useTexts('hotline');
  const { data: session, error } = useSession();

  if (session === undefined) return <Fault error={error} />;

  return (
    <>
      <Header session={session} />
      <main className="frame-width">
        <Routes>
          <Route path="hotline" element={session ? <IssueScreen {...session} /> : <SignIn />} />
          <Route path="hotline/join" element={<JoinScreen />} />
          <Route path="*" element={<Navigate to="/hotline" replace />} />
        </Routes>
      </main>
      <footer className="frame-width row apart small">
        <details>
          <summary>{t('privacy')}</summary>
          <p className="readable">{t('notice')}</p>
        </details>
        <LanguageSelect />
      </footer>
    </>
  );
}

function Header({ session }: { session: Session | null }): ReactElement {
  const t = useTexts('hotline');
  const signOut = useSessionChange('DELETE /hotline/api/session');

  return (
    <header className="top">
      {session?.training && <TrainingBanner />}
      <div className="frame-width">
        <div className="top-bar row apart">
          <div className="row">
            <Logo />
            <span className="muted">{t('hotline')}</span>
          </div>
          {session && (
            <div className="row">
              <span className="muted desk-only">{session.name}</span>
              <Button look="quiet" icon={LogOut} onClick={() => signOut.mutate(undefined)}>
                {t('signOut')}
              </Button>
            </div>
          )}
        </div>
        <Fault error={signOut.error} />
      </div>
    </header>
  );
}

function SignIn(): ReactElement {
  const t = useTexts('hotline');
  const signIn = useSessionChange('POST /hotline/api/session');

  return (
    <SignInForm
      lead={t('signInLead')}
      hasTraining={useInstallation().data?.training}
      attempt={signIn}
      onSubmit={signIn.mutate}
    >
      <p className="muted small">{t('lostAccess')}</p>
    </SignInForm>
  );
}
