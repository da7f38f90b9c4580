import { useQueries } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useCollection } from '#app/0-storage/collection.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import { type StoredTest, tests } from '#app/2-records/holdings/stored-test.ts';
import { pauseFor } from '#app/2-records/results/states.ts';
import { resultQuery } from '#app/2-records/results/useResult.ts';
import { useTexts } from '#ui/texts.ts';
import { notify, showBadge, takeBackNotification, useSwitch } from './notifications.ts';

/** Keeps asking for every test's result. Out of sight it goes on only if it may notify. */
export function Watch(): null {
  const { data: stored } = useCollection(tests);
  const mayNotify = useSwitch().data === 'on';

  useQueries({
    queries: (stored ?? []).map((test) => ({
      ...resultQuery(test),
      refetchInterval: () => pauseFor(test, clock.now()),
      refetchIntervalInBackground: mayNotify,
    })),
  });

  useSignals(stored, mayNotify);
  return null;
}

/** Neither names a person or a result (A9). A browser that refuses them loses nothing else. */
function useSignals(stored: StoredTest[] | undefined, mayNotify: boolean): void {
  const text = useTexts('app.telling')('news');
  const unread = stored?.filter(({ isUnread }) => isUnread && mayNotify);
  const count = unread?.length;

  // A correction is news again, even if the first result is still unread.
  const news = unread?.map(({ outcome }) => outcome).join();

  useEffect(() => {
    if (count !== undefined) showBadge(count).catch(() => {});
  }, [count]);

  useEffect(() => {
    if (news === '') takeBackNotification().catch(() => {});
    else if (news && document.hidden) notify(text).catch(() => {});
  }, [news, text]);
}
