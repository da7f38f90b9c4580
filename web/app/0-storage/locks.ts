/** The locks that this page holds or waits for. */
const claims = new Set<AbortController>();

/** The last work of each name, where the browser has no locks. */
const queues = new Map<string, Promise<unknown>>();

/**
 * Runs `work` while no other work of that name runs: in any tab, or in this one if the browser has
 * no locks.
 */
export function exclusively<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  if (!navigator.locks) return inThisTab(name, work);

  const claim = new AbortController();
  const { signal } = claim;
  const dropped = new Promise((resolve) => signal.addEventListener('abort', resolve));
  claims.add(claim);

  return new Promise((resolve, reject) => {
    navigator.locks
      .request(`befund/${name}`, { signal }, () => Promise.race([work().then(resolve), dropped]))
      .catch((error: unknown) => signal.aborted || reject(error))
      .finally(() => claims.delete(claim));
  });
}

/** For a page that the browser puts aside, where a lock would hold up every other page. */
export function dropLocks(): void {
  for (const claim of claims) claim.abort();
}

function inThisTab<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  const turn = (queues.get(name) ?? Promise.resolve()).then(work, work);
  queues.set(name, turn);

  return turn;
}
