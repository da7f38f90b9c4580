import type { Store } from '#platform/store.ts';
import { days } from '#protocol/lib/time.ts';
import type { Surroundings } from '../configuration/configuration.ts';
import type { ServiceName } from '../configuration/settings.ts';
import { expiriesIn, expiriesInFiles, isSoon } from './expiry.ts';

/** Warns now and once a day, one line for each kind of certificate. Returns what ends that. */
export function warnOfExpiry(
  installation: Surroundings & { stores: Map<ServiceName, Store<unknown>> },
): () => Promise<void> {
  const { stores, clock, log } = installation;

  async function warn(): Promise<void> {
    const admitted = await Promise.all([...stores].map(([name, { db }]) => expiriesIn(name, db)));
    const soon = [...expiriesInFiles(installation), ...admitted.flat()]
      .filter((expiry) => isSoon(expiry, clock.now()))
      .sort((a, b) => a.expiresAt.getTime() - b.expiresAt.getTime());

    for (const kind of new Set(soon.map((expiry) => expiry.kind))) {
      const alike = soon.filter((expiry) => expiry.kind === kind);

      log.warn(
        { kind, count: alike.length, expiresAt: alike[0]?.expiresAt },
        'a certificate expires within 30 days, or has expired; "befund doctor" names it',
      );
    }
  }

  const look = (): Promise<void> =>
    warn().catch((err: unknown) => log.error({ err }, 'cannot check when certificates expire'));

  let looking = look();
  const timer = setInterval(() => {
    looking = look();
  }, days(1));

  return () => {
    clearInterval(timer);
    return looking;
  };
}
