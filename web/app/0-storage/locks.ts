import { seconds } from '#protocol/lib/time.ts';

/** Longer than a request may take. */
const PATIENCE = seconds(40);

/** The locks that this page holds or waits for. */
const claims = new Set<AbortController>();

/** This page's last work of each name. */
const queues = new Map<string, Promise<unknown>>();

/**
 * Runs `work` while no other work of that name runs: in any tab, or in this one if the browser has
 * no locks. Another page is waited for only so long, since one that is frozen never lets go.
 */
export function exclusively<Result>(
  name: string,
  work: () => Promise<Result>,
  patience = PATIENCE,
): Promise<Result> {
  const run = navigator.locks ? () => acrossTabs(`befund/${name}`, work, patience) : work;
  const turn = (queues.get(name) ?? Promise.resolve()).then(run, run);
  queues.set(name, turn);

  return turn;
}

/** For a page that the browser puts aside, where a lock would hold up every other page. */
export function dropLocks(): void {
  for (const claim of claims) claim.abort();
}

function acrossTabs<Result>(
  name: string,
  work: () => Promise<Result>,
  patience: number,
): Promise<Result> {
  const claim = new AbortController();
  const dropped = new Promise((resolve) => claim.signal.addEventListener('abort', resolve));
  claims.add(claim);

  const outcome = new Promise<Result>((resolve, reject) => {
    const stealing = setTimeout(() => request({ steal: true }), patience);
    let hasBegun = false;

    function hold(): unknown {
      if (hasBegun) return undefined;

      hasBegun = true;
      clearTimeout(stealing);
      return Promise.race([work().then(resolve, reject), dropped]);
    }

    // Work whose lock is taken away still comes to its end.
    function request(options: LockOptions): void {
      navigator.locks.request(name, options, hold).catch((error: unknown) => {
        if (hasBegun) return;

        clearTimeout(stealing);
        if (!claim.signal.aborted) reject(error);
      });
    }

    request({ signal: claim.signal });
  });

  return outcome.finally(() => claims.delete(claim));
}
