import { useEffect } from 'react';
import { useCollection } from '#app/0-storage/collection.ts';
import { tests } from '#app/2-records/holdings/stored-test.ts';
import { isCovered, pauseBefore } from './rounds.ts';

/** Fetches the certificates that were asked for, whichever screen is open. Used once, at the top. */
export function useIssuance(): void {
  const covered = useCollection(tests).data?.filter(isCovered) ?? [];
  const ids = covered.map(({ id }) => id).join();

  useEffect(() => {
    if (!ids) return;

    let timer: ReturnType<typeof setTimeout> | undefined;

    // The next round does not wait for this one, which takes longer when it is real.
    function play(round: number): void {
      timer = setTimeout(() => play(round + 1), pauseBefore(round + 1));

      // What fails is tried again in a later round.
      import('./advance.ts').then((code) => code.playRound(round)).catch(() => {});
    }

    function restart(): void {
      clearTimeout(timer);
      if (document.visibilityState !== 'hidden') play(0);
    }

    restart();
    document.addEventListener('visibilitychange', restart);

    return () => {
      clearTimeout(timer);
      document.removeEventListener('visibilitychange', restart);
    };
  }, [ids]);
}
