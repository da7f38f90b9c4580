import type { Job } from '#platform/jobs/scheduler.ts';
import type { Centre } from './0-ground/context.ts';
import { mailJobs } from './0-ground/mail/job.ts';
import { rateLimitCleanUpJob } from './0-ground/rate-limits/limits.ts';
import { staffCleanUpJob } from './1-setup/staff/clean-up.ts';
import { deliveryJob } from './3-outlets/delivery/job.ts';
import { certificatePolling } from './3-outlets/eu-certificates/polling.ts';
import { noteFailedMail } from './3-outlets/result-pages/mailing.ts';
import { logRetentionJob } from './4-office/log-reading/retention.ts';
import { retentionJob } from './4-office/privacy/retention.ts';

export function jobsOf(centre: Centre, dataFolder: string): Job[] {
  return [
    deliveryJob(centre, certificatePolling(centre)),
    staffCleanUpJob(centre),
    logRetentionJob(centre),
    rateLimitCleanUpJob(centre),
    retentionJob(centre),
    ...mailJobs(centre, {
      dataFolder,
      onGivenUp: ({ tx }, about) => noteFailedMail(centre, tx, about),
    }),
  ];
}
