/** The Verification Server: ties a test to one phone, passes its result on and issues TANs. */

import { createScheduler } from '#platform/jobs/scheduler.ts';
import { type Admissions, createAdmissions } from '#platform/peers/admissions.ts';
import type { Service, ServiceOptions } from '#platform/service.ts';
import { openStore } from '#platform/store.ts';
import type { ResultKey } from '#protocol/results/ids.ts';
import type { TeleTan, TeleTanType } from '#protocol/verification/tele-tan.ts';
import type { RegistrationToken, Tan } from '#protocol/verification/tokens.ts';
import type { PassedResult, ResultSource, Verification, VerificationTables } from './context.ts';
import { readHotlineKey } from './hotline.ts';
import { internalRoutes } from './internal-routes.ts';
import { verificationLayout } from './layout.ts';
import { publicRoutes } from './public-routes.ts';
import { retentionJob } from './retention.ts';
import type { VerificationSettings } from './settings.ts';
import { reserveTan } from './tans.ts';
import { issueTeleTan } from './tele-tans.ts';
import { resultForService } from './test-results.ts';
import { type TrainingTraces, voidTraining } from './voiding.ts';

export interface VerificationService extends Service {
  admissions: Admissions;
  voidTraining(traces: TrainingTraces): Promise<void>;

  /** What the internal routes do, for services in the same process. They refuse with `HttpError`. */
  resultForService(token: RegistrationToken): Promise<PassedResult & { key: ResultKey }>;
  issueTeleTan(type: TeleTanType): Promise<TeleTan>;

  /** For the warnings service alone. */
  reserveTan(tan: Tan): ReturnType<typeof reserveTan>;
}

export async function openVerification(
  options: ServiceOptions<VerificationSettings>,
  results: ResultSource,
): Promise<VerificationService> {
  const { settings, clock, log } = options;
  const hotlineKey = settings.hotlineKey ? readHotlineKey(settings.hotlineKey) : undefined;

  const store = await openStore<VerificationTables>(
    'verification',
    options,
    verificationLayout.migrations,
  );

  const verification: Verification = { ...store, clock, settings, results };
  const admissions = createAdmissions(store.db.withTables(), clock);
  const jobs = [retentionJob(verification)];

  return {
    admissions,
    routes: {
      public: [publicRoutes(verification, log)],
      internal: [internalRoutes(verification, { admissions, hotlineKey, log })],
    },
    resultForService: (token) => resultForService(verification, token),
    issueTeleTan: (type) => issueTeleTan(verification, type),
    reserveTan: (tan) => reserveTan(verification, tan),
    jobs: createScheduler({ db: store.db.withTables(), clock, log, jobs }),
    close: store.db.close,
    voidTraining: (traces) => voidTraining(verification, traces),
  };
}
