import type { CheckInReport } from '#protocol/check-ins/reports.ts';
import { decodeRiskSettings } from '#protocol/exposure/app-config.ts';
import { decodeKeyExport } from '#protocol/exposure/key-export.ts';
import type { ExposureKey } from '#protocol/exposure/keys.ts';
import {
  CONFIG_PATHS,
  dayIndexPath,
  dayPath,
  EUROPE,
  hourIndexPath,
  WARNING_PACKAGES,
  warningIndexPath,
} from '#protocol/exposure/paths.ts';
import { decodeWarningPackage } from '#protocol/exposure/warning-package.ts';
import { before, days } from '#protocol/lib/time.ts';
import type { RiskSettings } from '#protocol/risk/settings.ts';
import { utcDayOf } from '#protocol/risk/utc-days.ts';
import { ClientError } from '../wire/errors.ts';
import { createSignedFileClient, type SignedFileClientOptions } from '../wire/signed-files.ts';
import { fetchList, fetchRange, type WarningIndex } from './indexes.ts';

const DOWNLOADS_AT_ONCE = 6;

export interface Fetching {
  fetchRiskSettings(): Promise<RiskSettings>;

  /**
   * The check-in reports that were published since the call that gave `cursor`. A training
   * installation repeats those of the running hour.
   */
  fetchWarnings(cursor?: number): Promise<{ reports: CheckInReport[]; cursor: number | undefined }>;

  /** Nothing while there are no warnings. */
  fetchWarningIndex(): Promise<WarningIndex | undefined>;
  fetchWarningPackage(hour: number): Promise<CheckInReport[]>;

  /**
   * The exposure keys that were published since the call that gave `seen`. The default region is
   * `EUR`. After a pause of two days, a key can come a second time.
   */
  fetchKeys(
    seen?: string[],
    options?: { region?: string; now?: Date },
  ): Promise<{ keys: ExposureKey[]; seen: string[] }>;
}

export function createFetching(options: SignedFileClientOptions): Fetching {
  const mayBeEmpty = (path: string): boolean => path.startsWith(WARNING_PACKAGES);
  const files = createSignedFileClient('warnings', options, { mayBeEmpty });
  let country: string | undefined;

  async function indexPath(): Promise<string> {
    country ??= (await fetchList(options, WARNING_PACKAGES, /^[A-Z]{2}$/))[0];
    if (!country) throw new ClientError('bad-answer', 'The server names no country.');

    return warningIndexPath(country);
  }

  const fetchWarningIndex = async (): Promise<WarningIndex | undefined> =>
    fetchRange(options, await indexPath());

  async function fetchWarningPackage(hour: number): Promise<CheckInReport[]> {
    const { payload } = await files.download(`${await indexPath()}/${hour}`);
    if (payload.length === 0) return [];

    const found = decodeWarningPackage(payload);
    if (found.hour !== hour) throw new ClientError('bad-answer', 'The package is of another hour.');

    return found.reports;
  }

  async function fetchKeyPackage(path: string): Promise<ExposureKey[]> {
    return decodeKeyExport((await files.download(path)).payload).keys;
  }

  return {
    fetchWarningIndex,
    fetchWarningPackage,

    async fetchRiskSettings() {
      return decodeRiskSettings((await files.download(CONFIG_PATHS.android)).payload);
    },

    async fetchWarnings(cursor) {
      const index = await fetchWarningIndex();
      if (!index) return { reports: [], cursor };

      const first = Math.max(index.oldest, (cursor ?? 0) + 1);
      const hours = Array.from({ length: index.latest + 1 - first }, (_, step) => first + step);
      const reports = await fetchEach(hours, fetchWarningPackage);

      return { reports, cursor: index.running ? index.running - 1 : index.latest };
    },

    async fetchKeys(seen = [], { region = EUROPE, now = new Date() } = {}) {
      const { wanted, covered } = await planKeyDownloads(options, new Set(seen), region, now);

      return { keys: await fetchEach(wanted, fetchKeyPackage), seen: covered };
    },
  };
}

/** Whole days where there are any, and hours for today and for a day that was begun by the hour. */
async function planKeyDownloads(
  options: SignedFileClientOptions,
  seen: Set<string>,
  region: string,
  now: Date,
): Promise<{ wanted: string[]; covered: string[] }> {
  const finished = await fetchList(options, dayIndexPath(region), /^\d{4}-\d\d-\d\d$/);
  const recent = [utcDayOf(before(now, days(1))), utcDayOf(now)];
  const wanted: string[] = [];
  const covered = finished.map((day) => dayPath(region, day));

  for (const day of new Set([...finished, ...recent])) {
    if (seen.has(dayPath(region, day))) continue;

    const index = hourIndexPath(region, day);
    const isWhole = finished.includes(day);
    const isBegun = [...seen].some((path) => path.startsWith(index));

    const hours = isWhole && !isBegun ? [] : await fetchList(options, index, /^\d\d?$/);
    const paths = hours.map((hour) => `${index}/${hour}`);

    // A cached index of hours can be older than that of the days.
    if (isWhole && !hours.includes('23')) wanted.push(dayPath(region, day));
    else wanted.push(...paths.filter((path) => !seen.has(path)));

    if (!isWhole) covered.push(...paths);
  }

  return { wanted, covered };
}

/** In order of age. The oldest may have expired since the index was made; no other may be missing. */
async function fetchEach<Name, Item>(
  names: Name[],
  fetchOne: (name: Name) => Promise<Item[]>,
): Promise<Item[]> {
  const packages: (Item[] | ClientError)[] = [];

  const orMissing = (name: Name): Promise<Item[] | ClientError> =>
    fetchOne(name).catch((error: unknown) => {
      if (error instanceof ClientError && error.status === 404) return error;
      throw error;
    });

  for (let start = 0; start < names.length; start += DOWNLOADS_AT_ONCE) {
    const some = names.slice(start, start + DOWNLOADS_AT_ONCE);
    packages.push(...(await Promise.all(some.map(orMissing))));
  }

  const firstFound = packages.findIndex((found) => Array.isArray(found));

  return packages.slice(Math.max(0, firstFound)).flatMap((found) => {
    if (found instanceof ClientError) throw found;
    return found;
  });
}
