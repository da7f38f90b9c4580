import { type Clock, systemClock } from '#platform/base/clock.ts';
import { createLog } from '#platform/base/log.ts';
import { createExposureKey } from '#protocol/exposure/keys.ts';
import { before, days } from '#protocol/lib/time.ts';
import { warningsSettings } from '#services/warnings/ground/settings.ts';
import { openWarnings, type WarningsService } from '#services/warnings/index.ts';

export const DAY = '2026-03-01';

export interface Bench {
  service: WarningsService;

  /** Stores that many keys as having arrived in that hour of the day. */
  fill(hour: number, count: number): Promise<void>;

  /** Runs the jobs at that hour of the day. 24 is its end. */
  publish(hour: number): Promise<void>;
}

/** The warnings service alone, on SQLite, with syncing and encryption as in production. */
export async function openBench(dataFolder: string): Promise<Bench> {
  let now = new Date(DAY);
  const clock: Clock = { ...systemClock, now: () => now };

  const setHour = (hour: number): void => {
    now = new Date(new Date(DAY).setUTCHours(hour));
  };

  const service = await openWarnings(
    { settings: warningsSettings.parse({}), dataFolder, clock, log: createLog('warn') },
    { tans: { reserveTan: async () => undefined }, training: false },
  );

  return {
    service,

    async fill(hour, count) {
      setHour(hour);

      const keys = Array.from({ length: count }, (_, index) => ({
        ...createExposureKey(before(now, days(2 + (index % 10)))),
        transmissionRiskLevel: 1,
        daysSinceOnsetOfSymptoms: 3993 + (index % 8),
        reportType: 1,
        origin: 'FR',
        visitedCountries: ['DE'],
      }));

      await service.federation.storeForeign(keys);
    },

    async publish(hour) {
      setHour(hour);

      for (const report of await service.jobs.runAll()) {
        if ('error' in report) throw new Error(report.error);
      }
    },
  };
}
