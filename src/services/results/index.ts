/** The Test Result Server: keeps each result under a hash, for 21 days, and knows no names. */

import { createScheduler } from '#platform/jobs/scheduler.ts';
import { type Admissions, createAdmissions } from '#platform/peers/admissions.ts';
import type { Service, ServiceOptions } from '#platform/service.ts';
import { openStore } from '#platform/store.ts';
import { asAppsSeeIt } from '#protocol/results/codes.ts';
import type { BirthDateKey, ResultKey } from '#protocol/results/ids.ts';
import type { Results, ResultTables } from './context.ts';
import { type Corrections, correctionsOf } from './corrections.ts';
import { ensureLabId, labIdsLeft } from './lab-ids.ts';
import { resultsLayout } from './layout.ts';
import { type FoundResult, readResult } from './reads.ts';
import { type Fetch, keepReceipts } from './receipts.ts';
import { retentionJob } from './retention.ts';
import { resultRoutes } from './routes.ts';
import type { ResultsSettings } from './settings.ts';
import { voidResultsOf } from './voiding.ts';

export interface ResultsService extends Service {
  admissions: Admissions;

  /** What `/api/v1/app/result` tells a verification server. */
  resultForApp(key: ResultKey | BirthDateKey): Promise<FoundResult>;
  noteFetched(fetch: Fetch): void;
  corrections: Corrections;

  /** Refuses with `HttpError` a lab id that is another partner's, or one too many. */
  claimLabId(partnerId: string, labId: string): Promise<void>;
  labIdsLeft(partnerId: string): Promise<number>;
  voidResultsOf(labId: string): Promise<void>;
}

export async function openResults(
  options: ServiceOptions<ResultsSettings>,
): Promise<ResultsService> {
  const { settings, clock, log } = options;
  const store = await openStore<ResultTables>('results', options, resultsLayout.migrations);

  const results: Results = { ...store, clock, settings };
  const admissions = createAdmissions(store.db.withTables(), clock);
  const receipts = keepReceipts(results, log);

  return {
    admissions,
    routes: { partner: [resultRoutes(results, receipts, admissions)] },
    jobs: createScheduler({ db: store.db.withTables(), clock, log, jobs: [retentionJob(results)] }),
    close: () => receipts.settled().then(store.db.close),
    noteFetched: receipts.note,
    corrections: correctionsOf(results),
    claimLabId: (partnerId, labId) => ensureLabId(results, partnerId, labId),
    labIdsLeft: (partnerId) => labIdsLeft(results, partnerId),
    voidResultsOf: (labId) => voidResultsOf(results, labId),

    async resultForApp(key) {
      const found = await readResult(results, key, { kind: 'lab-pcr' });

      return { ...found, result: asAppsSeeIt(found.result) };
    },
  };
}
