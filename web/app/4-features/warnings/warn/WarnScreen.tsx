import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { useCollection } from '#app/0-storage/collection.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import { type StoredTest, tests } from '#app/2-records/holdings/stored-test.ts';
import { useResult } from '#app/2-records/results/useResult.ts';
import { LinkButton } from '#ui/Button.tsx';
import { NotFoundScreen, Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { Unloaded } from '../controls/Unloaded.tsx';
import { canWarn, permits } from '../records/permits.ts';
import { checkIns, isExpired } from '../records/stored-check-in.ts';
import { MessageToShare } from './MessageToShare.tsx';
import { warnOthers } from './send.ts';
import { Thanks } from './Thanks.tsx';
import { type Answers, WarnForm } from './WarnForm.tsx';

export function WarnScreen(): ReactElement {
  const { testId } = useParams();
  const test = useCollection(tests).data?.find(({ id }) => id === testId);

  return (
    <>
      {test && <KeepAsking test={test} />}
      <Warning testId={testId} />
    </>
  );
}

/** A pause in asking for the result would tell a real warning from a decoy (S8). */
function KeepAsking({ test }: { test: StoredTest }): null {
  useResult(test);

  return null;
}

function Warning({ testId }: { testId: string | undefined }): ReactElement {
  const t = useTexts('app.warn');
  const neutral = useTexts('app.checkIns');
  const stored = useCollection(tests);
  const stays = useCollection(checkIns);
  const known = useCollection(permits);

  const sending = useMutation({
    mutationFn: ({ proof, chosen, symptoms }: Answers) => warnOthers(proof, chosen, symptoms),
  });

  if (sending.isSuccess) return <Thanks>{t('sent', { count: sending.data })}</Thanks>;
  if (!stored.data || !stays.data || !known.data) {
    return <Unloaded isError={stored.isError || stays.isError || known.isError} />;
  }

  const now = clock.now();
  const positive = stored.data.filter((test) => canWarn(test, now));
  const spent = known.data.filter(({ isUsed }) => isUsed).map(({ source }) => source);
  const test = positive.find(({ id }) => (testId ? id === testId : !spent.includes(id)));
  const shareable = stays.data.filter(({ isShared, end }) => !isShared && !isExpired(end, now));

  if (testId && !test) return <NotFoundScreen />;
  if (test && spent.includes(test.id) && sending.isIdle) return <Thanks>{t('hasWarned')}</Thanks>;

  const hasStays = shareable.length > 0 || sending.isPending;

  // The browser's history should not say that someone was about to warn.
  return (
    <Screen
      title={t('title')}
      tabTitle={neutral('title')}
      lead={t(hasStays ? 'lead' : 'noCheckIns')}
    >
      {hasStays ? (
        <WarnForm
          test={test}
          shareable={shareable.toSorted((a, b) => b.start - a.start)}
          sending={sending}
        />
      ) : (
        <>
          <MessageToShare />
          <LinkButton to="/diary" look="outlined">
            {neutral('diary')}
          </LinkButton>
        </>
      )}
    </Screen>
  );
}
