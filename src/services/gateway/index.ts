/** The federation gateway: passes signed batches of exposure keys among national back ends. */

import type { X509Certificate } from 'node:crypto';
import { createScheduler } from '#platform/jobs/scheduler.ts';
import type { Service, ServiceOptions } from '#platform/service.ts';
import { openStore } from '#platform/store.ts';
import type { Identity } from '#platform/tls/authority.ts';
import type { Subscription } from '#protocol/federation/answers.ts';
import { localAnchor, openAnchor } from './admission/anchor.ts';
import { admit, revoke } from './admission/changes.ts';
import { type Applicant, type Entry, signEntry } from './admission/entries.ts';
import { type ListedCertificate, listCertificates } from './admission/standing.ts';
import { noticesJob } from './callbacks/notices.ts';
import { listSubscriptions } from './callbacks/subscriptions.ts';
import type { Gateway, GatewayTables } from './ground/context.ts';
import { type LoggedEvent, readEvents } from './ground/events.ts';
import type { GatewaySettings } from './ground/settings.ts';
import { batchingJob } from './keys/batching.ts';
import { retentionJob } from './keys/retention.ts';
import { gatewayLayout } from './layout.ts';
import { requestLog } from './request-log.ts';
import { countryRoutes, optionsRoute } from './routes.ts';

export interface GatewayPorts {
  /** The client certificate that callbacks present. */
  issueIdentity(): Promise<Identity>;
}

export interface GatewayService extends Service {
  /** Signs entries with the trust anchor in the data folder, unless its key is kept elsewhere. */
  sign(applicants: Applicant[]): Promise<{ entries: Entry[]; anchor: X509Certificate }>;
  admit(entries: readonly Entry[]): Promise<void>;
  revoke(country: string, thumbprint?: string): Promise<number>;
  certificates(): Promise<ListedCertificate[]>;
  subscriptions(): Promise<(Subscription & { country: string })[]>;
  events(filter: { country?: string | undefined; limit: number }): Promise<LoggedEvent[]>;
}

export async function openGateway(
  options: ServiceOptions<GatewaySettings>,
  ports: GatewayPorts,
): Promise<GatewayService> {
  const { clock, log } = options;
  const anchor = await openAnchor(options);
  const store = await openStore<GatewayTables>('gateway', options, gatewayLayout.migrations);

  const gateway: Gateway = { ...options, ...store, anchor };
  const jobs = [
    batchingJob(gateway),
    noticesJob(gateway, ports.issueIdentity),
    retentionJob(gateway),
  ];

  return {
    routes: { gateway: [requestLog(gateway), optionsRoute, countryRoutes(gateway)] },
    jobs: createScheduler({ db: store.db.withTables(), clock, log, jobs }),
    close: store.db.close,

    async sign(applicants) {
      const signer = localAnchor(gateway);
      const entries = applicants.map((applicant) => signEntry(applicant, signer, clock.now()));

      return { entries: await Promise.all(entries), anchor: signer.certificate };
    },

    admit: (entries) => admit(gateway, entries),
    revoke: (country, thumbprint) => revoke(gateway, country, thumbprint),
    certificates: () => listCertificates(gateway),
    subscriptions: () => listSubscriptions(gateway),
    events: (filter) => readEvents(gateway, filter),
  };
}
