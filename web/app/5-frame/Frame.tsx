import { type ReactElement, Suspense } from 'react';
import { Link, Outlet } from 'react-router';
import { LanguageSelect, Logo, TrainingBanner } from '#ui/Masthead.tsx';
import { Loading, Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useStorageUpdates } from '../0-storage/collection.ts';
import { useOperator } from '../1-basics/server/useOperator.ts';
import { Slot } from '../3-slots/slots.tsx';
import { Dock } from './Dock.tsx';

export function Frame(): ReactElement {
  const t = useTexts('app.frame');
  const operator = useOperator();
  useStorageUpdates();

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
        {operator?.isAfterTraining && (
          <Message tone="warn">
            <Link to="/about">{t('afterTraining')}</Link>
          </Message>
        )}

        <Slot of={(feature) => feature.Notice} props={{}} />
        <Suspense fallback={<Loading />}>
          {isSecureContext ? <Outlet /> : <Screen title={t('insecure')} lead={t('insecureLead')} />}
        </Suspense>
      </main>

      <Dock />
      <Slot of={(feature) => feature.Background} props={{}} />
    </>
  );
}
