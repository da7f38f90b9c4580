import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { recall, remember } from '#ui/preferences.ts';

/** All notifications share it, so that two tabs show one. */
const TAG = 'news';

export const SWITCH = ['notifications'];

export type Switch = 'on' | 'off' | 'blocked' | 'unavailable';

export function useSwitch(): UseQueryResult<Switch> {
  return useQuery({ queryKey: SWITCH, queryFn: currentSwitch, initialData: currentSwitch });
}

export async function setSwitch(isOn: boolean): Promise<Switch> {
  if (isOn) await Notification.requestPermission();
  remember('notifications', isOn ? 'on' : 'off');

  return currentSwitch();
}

function currentSwitch(): Switch {
  if (!globalThis.Notification || !navigator.serviceWorker) return 'unavailable';
  if (Notification.permission === 'denied') return 'blocked';

  return Notification.permission === 'granted' && recall('notifications') === 'on' ? 'on' : 'off';
}

/** Phones show a notification only through the service worker. */
export async function notify(body: string): Promise<void> {
  const worker = await navigator.serviceWorker.ready;

  await worker.showNotification('Befund', { body, tag: TAG, icon: '/icon-192.png' });
}

export async function takeBackNotification(): Promise<void> {
  const worker = await navigator.serviceWorker?.getRegistration();

  for (const shown of (await worker?.getNotifications?.({ tag: TAG })) ?? []) shown.close();
}

/** Zero takes the badge off the app's icon. */
export async function showBadge(count: number): Promise<void> {
  await navigator.setAppBadge?.(count);
}
