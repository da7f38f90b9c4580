import {
  type QueryKey,
  type UseQueryResult,
  useQuery,
  useQueryClient,
} from '@tanstack/react-query';
import { useEffect } from 'react';
import { seconds } from '#protocol/lib/time.ts';
import { dropLocks, exclusively } from './locks.ts';
import { type Change, commit, eraseVault, leaveVault, read, readAll, wasErased } from './vault.ts';

/** The names of the collections that changed, or word that all of them are gone. */
type News = string[] | 'reset';

let announce: ((news: News) => Promise<unknown>) | undefined;

/** One kind of record in the vault. Its name and its records' ids are stored in clear. */
export interface Collection<Value extends { id: string }> {
  name: string;
  all(): Promise<Value[]>;
  get(id: string): Promise<Value | undefined>;
  put(value: Value): Promise<void>;

  /** Changes a record unless it is gone, with no other tab writing in between. */
  update(id: string, change: (value: Value) => Value): Promise<void>;
  remove(id: string): Promise<void>;

  /** The same as `put` and `remove`, as steps for `changeTogether`. */
  putting(value: Value): Change;
  removing(id: string): Change;
}

export function collection<Value extends { id: string }>(name: string): Collection<Value> {
  const putting = (value: Value): Change => ({ collection: name, id: value.id, value });
  const removing = (id: string): Change => ({ collection: name, id });

  return {
    name,
    putting,
    removing,
    all: () => readAll(name),
    get: (id) => read(name, id),
    put: (value) => changeTogether(async () => [putting(value)]),
    remove: (id) => changeTogether(async () => [removing(id)]),
    update: (id, change) =>
      changeTogether(async () => {
        const value = await read<Value>(name, id);

        return value ? [putting(change(value))] : [];
      }),
  };
}

/**
 * Makes the changes that `plan` returns, all or none. The plan may read but not write: nothing else
 * writes until it ends. When this resolves, the tab's screens have the new records.
 */
export async function changeTogether(plan: () => Promise<Change[]>): Promise<void> {
  const changes = await undisturbed(async () => {
    const planned = await plan();
    if (planned.length > 0 && (await commit(planned)) === 'reset') await startAfresh();

    return planned;
  });

  await announce?.([...new Set(changes.map((change) => change.collection))]);
}

/** Runs `work` while nothing else writes. */
export function undisturbed<Result>(work: () => Promise<Result>): Promise<Result> {
  return exclusively('storage', work, seconds(5));
}

/** Erases everything, and starts every open tab afresh (A7). */
export async function resetApp(): Promise<void> {
  await eraseVault();
  localStorage.clear();
  await announce?.('reset');
}

/** Never resolves, so that whatever was under way goes no further. */
function startAfresh(): Promise<never> {
  location.replace('/');

  return new Promise(() => {});
}

/** A collection's records, kept current. */
export function useCollection<Value extends { id: string }>(
  source: Collection<Value>,
): UseQueryResult<Value[]> {
  return useQuery({ queryKey: ['stored', source.name], queryFn: source.all, staleTime: Infinity });
}

/**
 * Runs a query with the key `['stored', …names]` again whenever this tab or another has changed one
 * of the collections that it names. Used once, at the top.
 */
export function useStorageUpdates(): void {
  const queries = useQueryClient();

  useEffect(() => {
    async function follow(news: News): Promise<unknown> {
      if (news === 'reset') return startAfresh();

      const predicate = ({ queryKey: [first, ...names] }: { queryKey: QueryKey }): boolean =>
        first === 'stored' && news.some((name) => names.includes(name));

      // A first read that is still under way would otherwise count as the new one.
      await queries.cancelQueries({ predicate });
      return queries.invalidateQueries({ predicate, refetchType: 'all' });
    }

    /** A page that was out of sight may have missed news, and gets none without a channel. */
    async function catchUp(): Promise<void> {
      if (document.hidden) return;
      if (await wasErased().catch(() => false)) await startAfresh();

      await queries.invalidateQueries({ queryKey: ['stored'] });
    }

    const listening = new AbortController();
    const { signal } = listening;

    // A page that the back button brings back has lost its locks, and may show what was erased.
    addEventListener('pagehide', leaveVault, { signal });
    addEventListener('pagehide', dropLocks, { signal });
    addEventListener('pageshow', ({ persisted }) => persisted && location.reload(), { signal });
    document.addEventListener('visibilitychange', catchUp, { signal });

    const channel = globalThis.BroadcastChannel && new BroadcastChannel('befund-storage');
    channel?.addEventListener('message', ({ data }) => follow(data));

    announce = (news) => {
      channel?.postMessage(news);
      return follow(news);
    };

    return () => {
      announce = undefined;
      listening.abort();
      channel?.close();
    };
  }, [queries]);
}
