import { type UseQueryResult, useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { erase, read, readAll, write } from './vault.ts';

const CHANNEL = 'befund-storage';

/** One kind of record in the vault. Its name and its records' ids are stored in clear. */
export interface Collection<Value extends { id: string }> {
  name: string;
  all(): Promise<Value[]>;
  get(id: string): Promise<Value | undefined>;
  put(value: Value): Promise<void>;

  /** Changes a record unless it is gone, with no other tab writing in between. */
  update(id: string, change: (value: Value) => Value): Promise<void>;
  remove(id: string): Promise<void>;
}

export function collection<Value extends { id: string }>(name: string): Collection<Value> {
  async function changing(work: () => Promise<void>): Promise<void> {
    await navigator.locks.request(`befund/${name}`, work);

    const channel = new BroadcastChannel(CHANNEL);
    channel.postMessage(name);
    channel.close();
  }

  return {
    name,
    all: () => readAll(name),
    get: (id) => read(name, id),
    put: (value) => changing(() => write(name, value.id, value)),
    remove: (id) => changing(() => erase(name, id)),
    update: (id, change) =>
      changing(async () => {
        const value = await read<Value>(name, id);
        if (value) await write(name, id, change(value));
      }),
  };
}

/** A collection's records, kept current. */
export function useCollection<Value extends { id: string }>(
  source: Collection<Value>,
): UseQueryResult<Value[]> {
  return useQuery({ queryKey: ['stored', source.name], queryFn: source.all, staleTime: Infinity });
}

/** Reads a collection again whenever this tab or another has changed it. Used once, at the top. */
export function useStorageUpdates(): void {
  const queries = useQueryClient();

  useEffect(() => {
    const channel = new BroadcastChannel(CHANNEL);
    channel.onmessage = ({ data: name }) =>
      queries.invalidateQueries({ queryKey: ['stored', name], refetchType: 'all' });

    return () => channel.close();
  }, [queries]);
}
