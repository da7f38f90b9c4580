/** The hotline: staff of a hotline or health office sign in, and read teleTANs out to callers. */

import { createScheduler } from '#platform/jobs/scheduler.ts';
import type { Service, ServiceOptions } from '#platform/service.ts';
import { signInCleanUpJob } from '#platform/sign-in/clean-up.ts';
import { openStore } from '#platform/store.ts';
import {
  addAccount,
  type ListedAccount,
  listAccounts,
  type NewAccount,
  provideTraining,
  resetAccount,
  revokeAccount,
} from './administration.ts';
import type { Hotline, HotlinePorts, HotlineTables } from './context.ts';
import { forgetOldCounts, trainingHours } from './issuing.ts';
import { hotlineLayout } from './layout.ts';
import { hotlineApi } from './routes.ts';
import type { HotlineSettings } from './settings.ts';

export interface HotlineService extends Service {
  /** Both return the one-time link for setting a password and an authenticator. */
  addAccount(account: NewAccount): Promise<string>;
  resetAccount(email: string): Promise<string>;
  revokeAccount(email: string): Promise<void>;
  listAccounts(): Promise<ListedAccount[]>;
  provideTraining(): Promise<{ email: string; password: string }>;
  trainingHours(): Promise<number[]>;
}

export async function openHotline(
  options: ServiceOptions<HotlineSettings>,
  ports: HotlinePorts,
): Promise<HotlineService> {
  const { settings, clock, log } = options;
  const store = await openStore<HotlineTables>('hotline', options, hotlineLayout.migrations);
  const hotline: Hotline = { ...store, ...ports, clock, settings };

  const cleanUp = signInCleanUpJob(hotline, 'hotline-clean-up', async () => ({
    counts: await forgetOldCounts(hotline),
  }));

  return {
    routes: { portal: [hotlineApi(hotline)] },
    jobs: createScheduler({ db: store.db.withTables(), clock, log, jobs: [cleanUp] }),
    close: store.db.close,

    addAccount: (account) => addAccount(hotline, account),
    resetAccount: (email) => resetAccount(hotline, email),
    revokeAccount: (email) => revokeAccount(hotline, email),
    listAccounts: () => listAccounts(hotline),
    provideTraining: () => provideTraining(hotline),
    trainingHours: () => trainingHours(hotline),
  };
}
