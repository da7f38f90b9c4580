import type { Transaction } from '#platform/database/database.ts';
import type { Job } from '#platform/jobs/scheduler.ts';
import {
  changeFiles,
  digestOf,
  listFiles,
  type PackedFile,
  packAsIs,
} from '#platform/signed-files/shelf.ts';
import { FILES_LOCK } from '#platform/signed-files/tables.ts';
import { dayPath, hourIndexPath, startOfHourNumber } from '#protocol/exposure/paths.ts';
import { utcDayOf } from '#protocol/risk/utc-days.ts';
import type { Warnings, WarningTables } from '../ground/context.ts';
import { chooseKeys, chooseReports, hasWaitingReports } from './choosing.ts';
import { isKept, lastFinishedHour, layOut, recentDays } from './layout.ts';
import { type Built, buildKeyPackages, buildWarningPackage, isComplete } from './packages.ts';
import { close, closedHour, holdOpen, startPublishing } from './progress.ts';

const NO_CONTENT = new Uint8Array();

/**
 * Publishes each finished hour once, in order. An hour's packages, the indexes, the removal of what
 * has expired and the note that the hour is done are one write, so a crash leaves all or none.
 */
export function publishingJob(warnings: Warnings, configs: Record<string, Uint8Array>): Job {
  const { db, files, training } = warnings;
  let hasRun = false;

  return {
    name: 'warnings-publishing',

    async hasWork() {
      const finished = lastFinishedHour(warnings);
      if (!hasRun || ((await closedHour(db.read)) ?? 0) < finished) return true;

      return training && hasWaitingReports(warnings, finished + 1);
    },

    async run(signal) {
      const counts = { hours: 0, files: await files.publish(configs) };
      const finished = lastFinishedHour(warnings);
      let hour = (await startPublishing(warnings)) + 1;

      for (; hour <= finished && !signal.aborted; hour++) {
        counts.files += await publishHour(warnings, hour);
        counts.hours += 1;
      }

      if (training && hour === finished + 1)
        counts.files += await publishRunningHour(warnings, hour);

      counts.files += await publishIndexes(warnings);
      hasRun = true;
      return counts;
    },
  };
}

/** Brings the indexes up to the settings and the time. */
export function publishIndexes(warnings: Warnings): Promise<number> {
  return warnings.db.write((write) => shelve(warnings, write, []));
}

async function publishHour(warnings: Warnings, hour: number): Promise<number> {
  const start = startOfHourNumber(hour);
  const day = utcDayOf(start);
  if (!isKept(warnings, start)) return 0;

  await chooseKeys(warnings, hour);
  await chooseReports(warnings, hour);

  const keys = await warnings.files.keys();
  const built = [await buildWarningPackage(warnings, keys, hour)];

  if (recentDays(warnings).includes(day)) {
    const pathOf = (region: string): string =>
      `${hourIndexPath(region, day)}/${start.getUTCHours()}`;

    built.push(await buildKeyPackages(warnings, keys, { first: hour, last: hour }, pathOf));
  }

  if (start.getUTCHours() === 23 && isKept(warnings, new Date(day))) {
    const pathOf = (region: string): string => dayPath(region, day);

    built.push(await buildKeyPackages(warnings, keys, { first: hour - 23, last: hour }, pathOf));
  }

  return commit(warnings, hour, built, { isFinal: true });
}

/** For training, where nobody wants to wait for the hour to end. */
async function publishRunningHour(warnings: Warnings, hour: number): Promise<number> {
  await chooseReports(warnings, hour);
  const built = await buildWarningPackage(warnings, await warnings.files.keys(), hour);

  return commit(warnings, hour, [built], { isFinal: false });
}

async function commit(
  warnings: Warnings,
  hour: number,
  built: Built[],
  { isFinal }: { isFinal: boolean },
): Promise<number> {
  const packages = built.flatMap(({ files }) => files);

  // Only an hour before yesterday can have no package. The next one that has closes it too.
  if (packages.length === 0) return 0;

  return warnings.db.write(async (write) => {
    await holdOpen(write, hour);

    for (const part of built) {
      if (!(await isComplete(write.tx, part)))
        throw new Error('Another process changed this hour.');
    }

    if (isFinal) await close(write, hour);
    return shelve(warnings, write, packages);
  });
}

async function shelve(
  warnings: Warnings,
  write: Transaction<WarningTables>,
  packages: PackedFile[],
): Promise<number> {
  await write.lock(FILES_LOCK);

  const all = [...(await listFiles(write.tx)), ...packages];
  const empty = digestOf(NO_CONTENT);
  const { indexes, gaps, expired } = layOut(
    warnings,
    new Map(all.map(({ path, digest }) => [path, digest !== empty])),
    (await closedHour(write.tx)) ?? 0,
  );

  const put = [
    ...packages,
    ...gaps.map((path) => packAsIs(warnings, path, NO_CONTENT)),
    ...[...indexes].map(([path, index]) =>
      packAsIs(warnings, path, Buffer.from(JSON.stringify(index)), 'application/json'),
    ),
  ];

  return changeFiles(write, { put, remove: expired });
}
