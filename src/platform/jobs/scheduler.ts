import { randomUUID } from 'node:crypto';
import { channel } from 'node:diagnostics_channel';
import { type Milliseconds, milliseconds, seconds } from '#protocol/lib/time.ts';
import type { Clock } from '../base/clock.ts';
import { reasonOf } from '../base/errors.ts';
import type { Log } from '../base/log.ts';
import type { Database } from '../database/database.ts';
import { claim, claimableFrom, LEASE, type LeaseTables, release, renew } from './leases.ts';

/** The diagnostics channel on which each `JobReport` is published. */
export const JOB_CHANNEL = 'befund:job';

const POLL = seconds(1);
const PAUSE_AFTER_FAILURE = seconds(10);
const WAKE_DELAY = milliseconds(100);
const WAIT_FOR_HOLDER = milliseconds(100);

/** What a job did, such as `{ deleted: 12 }`. It is logged, so it holds counts only. */
export type Counts = Record<string, number>;

export type Job = {
  name: string;

  /** `signal` asks it to stop at the next safe point: on shutdown, or when its lease is lost. */
  run(signal: AbortSignal): Promise<Counts>;
} & (
  | { every: Milliseconds }
  | {
      /** For a job that works off a queue: it runs whenever this says yes. */
      hasWork(): Promise<boolean>;
    }
);

export type JobReport = { job: string } & ({ counts: Counts } | { error: string });

/** Runs one service's jobs. A lease in its database keeps each job to one process at a time. */
export interface Scheduler {
  start(): void;

  /** Looks for work in a moment, once for all who ask meanwhile. Does nothing before `start`. */
  wake(): void;

  /** Runs every job once, due or not. It waits for a job that is running elsewhere. */
  runAll(): Promise<JobReport[]>;

  /** Lets running jobs reach a safe point. */
  stop(): Promise<void>;
}

interface SchedulerOptions {
  db: Database<LeaseTables>;
  clock: Clock;
  log: Log;
  jobs: Job[];
}

export function createScheduler(options: SchedulerOptions): Scheduler {
  const { db, clock, log, jobs } = options;
  const stopping = new AbortController();
  const running = new Map<Job, Promise<void>>();
  const wokenWhileRunning = new Set<Job>();
  let timer: NodeJS.Timeout | undefined;
  let waking: NodeJS.Timeout | undefined;

  async function runIfDue(job: Job): Promise<void> {
    const from = (await claimableFrom(db)).get(job.name) ?? 0;
    if (from > clock.now().getTime()) return;
    if ('hasWork' in job && !(await job.hasWork())) return;

    await runLeased(options, job, { early: false, stop: stopping.signal });
  }

  function consider(job: Job): void {
    if (!timer) return;

    if (running.has(job)) {
      wokenWhileRunning.add(job);
      return;
    }

    const run = runIfDue(job)
      .catch((err: unknown) => log.error({ err, job: job.name }, 'cannot schedule a job'))
      .finally(() => {
        running.delete(job);
        if (wokenWhileRunning.delete(job)) consider(job);
      });
    running.set(job, run);
  }

  function look(): void {
    clearTimeout(waking);
    waking = undefined;
    jobs.forEach(consider);
  }

  async function runNow(job: Job): Promise<JobReport> {
    for (;;) {
      const report = await runLeased(options, job, { early: true, stop: stopping.signal });
      if (report) return report;

      await clock.sleep(WAIT_FOR_HOLDER);
    }
  }

  return {
    wake() {
      if (timer) waking ??= setTimeout(look, WAKE_DELAY);
    },

    start() {
      timer ??= setInterval(look, POLL);
      look();
    },

    async runAll() {
      const reports: JobReport[] = [];
      for (const job of jobs) reports.push(await runNow(job));

      return reports;
    },

    async stop() {
      clearInterval(timer);
      clearTimeout(waking);
      timer = undefined;
      stopping.abort();
      await Promise.all(running.values());
    },
  };
}

function reported(report: JobReport): JobReport {
  channel(JOB_CHANNEL).publish(report);

  return report;
}

/** Gives no report when the job could not be claimed. */
async function runLeased(
  { db, clock, log }: SchedulerOptions,
  job: Job,
  { early, stop }: { early: boolean; stop: AbortSignal },
): Promise<JobReport | undefined> {
  const lease = { db, name: job.name, holder: randomUUID() };
  if (!(await claim(lease, clock.now(), early))) return undefined;

  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  const heartbeat = setInterval(() => {
    renew(lease, clock.now()).then((held) => held || interrupt(), interrupt);
  }, LEASE / 3);

  stop.addEventListener('abort', interrupt);
  if (stop.aborted) interrupt();

  let dueIn = PAUSE_AFTER_FAILURE;

  try {
    const counts = await job.run(interruption.signal);
    dueIn = 'every' in job && !interruption.signal.aborted ? job.every : milliseconds(0);

    // A queue's counts, with their times, would tell when single results were saved.
    log['every' in job ? 'info' : 'debug']({ job: job.name, ...counts }, 'job done');
    return reported({ job: job.name, counts });
  } catch (err) {
    log.error({ err, job: job.name }, 'job failed');
    return reported({ job: job.name, error: reasonOf(err) });
  } finally {
    clearInterval(heartbeat);
    stop.removeEventListener('abort', interrupt);
    await release(lease, clock.now(), dueIn);
  }
}
