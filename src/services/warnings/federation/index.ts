/** The national side of federation: sends a country's keys to a gateway, and fetches the others'. */

import type { MutualTls, RouteGroup } from '#platform/http/listener.ts';
import { createScheduler } from '#platform/jobs/scheduler.ts';
import type { Service, ServiceOptions } from '#platform/service.ts';
import { openStore } from '#platform/store.ts';
import { hours, minutes } from '#protocol/lib/time.ts';
import { callbackRoute, keepSubscribed } from './callbacks.ts';
import type { Federation, FederationTables } from './context.ts';
import { readCredentials } from './credentials.ts';
import { downloadKeys } from './downloads.ts';
import { federationLayout } from './layout.ts';
import type { FederationSettings } from './settings.ts';
import { type FederationStatus, forgetProgress, readStatus } from './status.ts';
import { jobOf, type Task } from './tasks.ts';
import { uploadKeys } from './uploads.ts';

export interface FederationService extends Service {
  /** A listener of its own, because the gateway knows the country by its certificate. */
  callbacks: { port: number; tls: MutualTls; routes: RouteGroup } | undefined;
  status(): Promise<FederationStatus>;
  refetch(): Promise<void>;
}

export async function openFederation(
  options: ServiceOptions<FederationSettings>,
  { border, training }: Pick<Federation, 'border' | 'training'>,
): Promise<FederationService> {
  const { settings, clock, log } = options;
  const credentials = readCredentials(settings, border.country);
  const store = await openStore<FederationTables>(
    'federation',
    options,
    federationLayout.migrations,
  );

  const federation: Federation = { ...store, settings, clock, log, border, training };
  const every = minutes(settings.intervalMinutes);
  const tasks: Task[] = [
    { name: 'subscription', every: hours(1), work: keepSubscribed },
    { name: 'upload', every, work: uploadKeys },
    { name: 'download', every, work: downloadKeys },
  ];

  const jobs = createScheduler({
    db: store.db.withTables(),
    clock,
    log,
    jobs: credentials ? tasks.map((task) => jobOf(federation, credentials, task)) : [],
  });

  function callbacks(): FederationService['callbacks'] {
    if (!credentials || !settings.callbackUrl) return undefined;

    const { cert, key, ca, passphrase } = credentials;

    return {
      port: settings.callbackPort ?? Number(new URL(settings.callbackUrl).port || 443),
      tls: { cert, key, ca, passphrase, minVersion: 'TLSv1.3' },
      routes: callbackRoute(federation, jobs.wake),
    };
  }

  return {
    routes: {},
    jobs,
    close: store.db.close,
    callbacks: callbacks(),
    status: () => readStatus(federation),
    refetch: () => forgetProgress(federation),
  };
}
