/** Takes the exposure keys and check-ins of people who tested positive, and publishes them. */

import { SetupError } from '#platform/base/errors.ts';
import { createScheduler } from '#platform/jobs/scheduler.ts';
import type { Service, ServiceOptions } from '#platform/service.ts';
import { openSignedFiles, type SignedFiles } from '#platform/signed-files/index.ts';
import { findFile } from '#platform/signed-files/shelf.ts';
import { openStore, type Store } from '#platform/store.ts';
import { renameSigners } from '#protocol/exposure/key-export.ts';
import { bucketOf } from './distribution/bucket.ts';
import { FILE_ROUTES } from './distribution/layout.ts';
import { publishIndexes, publishingJob } from './distribution/publishing.ts';
import { appConfigsOf } from './distribution/risk-settings.ts';
import { type PublishingStatus, statusOf } from './distribution/status.ts';
import { doubtBucket, uploadingJob } from './distribution/uploading.ts';
import type { Warnings, WarningTables } from './ground/context.ts';
import { countriesOf, type WarningsSettings } from './ground/settings.ts';
import { warningsLayout } from './layout.ts';
import { type Border, borderOf } from './stored/border.ts';
import { retentionJob } from './stored/retention.ts';
import { submissionRoutes } from './submission/routes.ts';

type Ports = Pick<Warnings, 'tans' | 'training'>;

export interface WarningsService extends Service {
  federation: Border;
  files: SignedFiles;
  status(): Promise<PublishingStatus>;

  /** Makes the next run of the jobs send every file to the bucket again. */
  doubtBucket(): Promise<void>;
}

export async function openWarnings(
  options: ServiceOptions<WarningsSettings>,
  ports: Ports,
): Promise<WarningsService> {
  const { settings, clock, log } = options;
  const configs = appConfigsOf(settings);
  const bucket = bucketOf(settings);

  const store = await openStore<WarningTables>('warnings', options, warningsLayout.migrations);

  const warnings = await prepare(store, options, ports, configs).catch(async (error: unknown) => {
    await store.db.close();
    throw error;
  });

  const { files } = warnings;
  const jobs = [publishingJob(warnings, configs), retentionJob(warnings)];
  if (bucket) jobs.push(uploadingJob(warnings, bucket));

  return {
    files,
    federation: borderOf(warnings),
    status: () => statusOf(warnings, bucket),

    async doubtBucket() {
      if (!bucket) throw new SetupError('bucket', 'warnings.bucketUrl is not set.');
      await doubtBucket(warnings, bucket);
    },

    routes: { public: [submissionRoutes(warnings, log), files.routes(FILE_ROUTES)] },
    jobs: createScheduler({ db: store.db.withTables(), clock, log, jobs }),
    close: store.db.close,
  };
}

async function prepare(
  store: Store<WarningTables>,
  { settings, clock, log }: ServiceOptions<WarningsSettings>,
  ports: Ports,
  configs: Record<string, Uint8Array>,
): Promise<Warnings> {
  const { keyId, bundleId } = settings;
  const signing = { service: 'warnings', keyId, bundleId, renameSigners, clock, log };
  const files = await openSignedFiles(store, signing);

  const countries = countriesOf(settings);
  const warnings = { ...store, ...ports, clock, settings, countries, files };

  // Apps find the settings and the indexes from the first moment. Later changes are the job's.
  if (!(await findFile(files.store.db.read, '/version'))) {
    await files.publish(configs);
    await publishIndexes(warnings);
  }

  return warnings;
}
