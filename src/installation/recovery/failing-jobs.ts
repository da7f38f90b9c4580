import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { existsSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { readJsonFile, writeJsonFile } from '#platform/base/files.ts';
import { JOB_CHANNEL, type JobReport } from '#platform/jobs/scheduler.ts';
import type { Surroundings } from '../configuration/configuration.ts';
import { FAILING_JOBS, filesIn } from './data-folder.ts';

const failure = z.object({ since: z.string(), error: z.string() });

export type FailingJob = z.output<typeof failure> & { job: string };

/**
 * Keeps a file for each job whose last run in this process failed. It is no row, since the fault
 * may be the database's. Returns what ends that.
 */
export function noteFailingJobs({ dataFolder, clock, log }: Surroundings): () => void {
  const folder = join(dataFolder, FAILING_JOBS);
  const failing = new Set(filesIn(dataFolder, [FAILING_JOBS]).map((path) => basename(path)));

  function note(message: unknown): void {
    const report = message as JobReport;
    const file = join(folder, report.job);

    try {
      if ('error' in report) {
        failing.add(report.job);
        if (!existsSync(file)) writeJsonFile(file, { since: clock.now(), error: report.error });
      } else if (failing.delete(report.job)) {
        rmSync(file, { force: true });
      }
    } catch (err) {
      log.error({ err, job: report.job }, "cannot note a job's outcome");
    }
  }

  subscribe(JOB_CHANNEL, note);
  return () => void unsubscribe(JOB_CHANNEL, note);
}

export function failingJobs(dataFolder: string): FailingJob[] {
  return filesIn(dataFolder, [FAILING_JOBS])
    .filter((path) => !path.endsWith('.tmp'))
    .flatMap((path) => {
      const noted = readJsonFile(join(dataFolder, path), failure);

      return noted ? [{ job: basename(path), ...noted }] : [];
    });
}
