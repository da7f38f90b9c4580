import { type ReactElement, Suspense } from 'react';
import { Outlet } from 'react-router';
import { minutes } from '#protocol/lib/time.ts';
import { useTexts } from '#ui/language.tsx';
import { LanguageSelect, Logo, TrainingBanner } from '#ui/Masthead.tsx';
import { Loading } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useOperator } from '../about/useOperator.ts';
import { useBinExpiry } from '../bin/bin.ts';
import { useIssuance } from '../issuance/useIssuance.ts';
import { usePolicyRefresh } from '../people/stored-policy.ts';
import { useStorageUpdates } from '../storage/collection.ts';
import { useTrustRefresh } from '../trust/useTrustRefresh.ts';
import { useWarningsInBackground } from '../warnings/entries.tsx';
import { Dock } from './Dock.tsx';
import { frameTexts } from './texts.ts';

export function Frame(): ReactElement {
  const t = useTexts(frameTexts);
  const operator = useOperator();
  useStorageUpdates();
  useBinExpiry();
  useTrustRefresh(minutes(15));
  usePolicyRefresh(minutes(15));
  useIssuance();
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
        <Suspense fallback={<Loading />}>
          {isSecureContext ? <Outlet /> : <Screen title={t.insecure} lead={t.insecureLead} />}
        </Suspense>
      </main>

      <Dock />
    </>
  );
}
