import { useQuery } from '@tanstack/react-query';
import { isPersistent } from '#app/0-storage/persistence.ts';
import { currentPlace } from '#app/0-storage/place.ts';

export const PERSISTENCE = ['persistence'];

export type StorageRisk = 'none' | 'refused' | 'iphoneBrowser' | 'insideApp';

/** How the browser could lose what the app stores. Nothing while the browser has not answered. */
export function useStorageRisk(): StorageRisk | undefined {
  const { data } = useQuery({ queryKey: PERSISTENCE, queryFn: isPersistent, gcTime: 0 });
  const place = currentPlace();

  if (place !== 'lasting') return place === 'iphoneBrowser' ? place : 'insideApp';
  if (data === undefined) return undefined;

  return data ? 'none' : 'refused';
}
