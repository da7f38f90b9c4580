/** Publishes what steers the wallet: the policy, and the allow list for ticket checks. */

import { NO_JOBS } from '#platform/jobs/none.ts';
import type { Service, ServiceOptions } from '#platform/service.ts';
import { openSignedFiles, type SignedFiles } from '#platform/signed-files/index.ts';
import { openStore } from '#platform/store.ts';
import { readPolicy } from '#protocol/policy/read.ts';
import { POLICY_PATH, POLICY_SERVICE } from '#protocol/policy/routes.ts';
import type { Policy } from '#protocol/policy/types.ts';
import { ALLOW_LIST_PATH } from '#protocol/tickets/allow-list.ts';
import type { PolicyPorts, PolicyTables, Publisher } from './context.ts';
import { courierRoute } from './courier.ts';
import { policyLayout } from './layout.ts';
import {
  addProvider,
  addService,
  type ListedProvider,
  type ListedService,
  type Listings,
  readListings,
  removeListing,
} from './listings.ts';
import { policySource, publish, storePolicy } from './publication.ts';
import type { PolicySettings } from './settings.ts';

/** Every change is published before it resolves. */
export interface PolicyService extends Service {
  files: SignedFiles;
  source(): Promise<string>;
  current(): Promise<Policy>;
  publish(source: string): Promise<Policy>;

  listings(): Promise<Listings>;
  addProvider(provider: ListedProvider): Promise<void>;
  addService(service: ListedService): Promise<void>;
  remove(name: string): Promise<void>;
}

const SUMMARIES = {
  [POLICY_PATH]: "The policy from which a wallet works out each person's status",
  [ALLOW_LIST_PATH]: 'The booking providers and validation services that a wallet may use',
};

export async function openPolicy(
  options: ServiceOptions<PolicySettings>,
  ports: PolicyPorts,
): Promise<PolicyService> {
  const store = await openStore<PolicyTables>('policy', options, policyLayout.migrations);

  try {
    const files = await openSignedFiles(store, { ...options, service: POLICY_SERVICE });
    const publisher = { ...store, ...ports, files };

    // The settings may have changed, or a crash may have come between a change and its files.
    await publish(publisher);
    return serviceOf(publisher);
  } catch (error) {
    await store.db.close();
    throw error;
  }
}

function serviceOf(publisher: Publisher): PolicyService {
  const { db, files } = publisher;
  let parsed: { source: string; policy: Policy } | undefined;

  async function published<Result>(change: Promise<Result>): Promise<Result> {
    const result = await change;
    await publish(publisher);

    return result;
  }

  return {
    files,
    source: () => policySource(publisher),
    publish: (source) => published(storePolicy(publisher, source)),

    async current() {
      const source = await policySource(publisher);
      if (parsed?.source !== source) parsed = { source, policy: readPolicy(source) };

      return parsed.policy;
    },

    listings: () => readListings(db.read),
    addProvider: (provider) => published(addProvider(publisher, provider)),
    addService: (service) => published(addService(publisher, service)),
    remove: (name) => published(removeListing(publisher, name)),

    routes: { public: [files.routes(SUMMARIES), courierRoute(publisher)] },
    jobs: NO_JOBS,
    close: db.close,
  };
}
