import {
  CONFIG_PATHS,
  dayIndexPath,
  EUROPE,
  hourIndexPath,
  hourNumberOf,
  KEY_PACKAGES,
  startOfHourNumber,
  WARNING_PACKAGES,
  warningIndexPath,
} from '#protocol/exposure/paths.ts';
import { before, days } from '#protocol/lib/time.ts';
import { utcDayOf } from '#protocol/risk/utc-days.ts';
import type { Warnings } from '../ground/context.ts';
import { deletedUntil } from '../stored/retention.ts';

/** Which files there are, and for how long. */

const KEY_PACKAGE = new RegExp(`^${KEY_PACKAGES}/(\\w+)/date/([\\d-]+)(?:/hour/(\\d+))?$`);
const WARNING_PACKAGE = new RegExp(`^${WARNING_PACKAGES}/(\\w+)/hour/(\\d+)$`);

export const FILE_ROUTES = {
  '/version': 'The versions of the layout',
  [CONFIG_PATHS.android]: 'The risk settings, as Android apps read them',
  [CONFIG_PATHS.ios]: 'The risk settings, as iOS apps read them',
  [KEY_PACKAGES]: 'The regions that have key packages',
  [`${KEY_PACKAGES}/:region/date`]: 'The days that have a key package',
  [`${KEY_PACKAGES}/:region/date/:day`]: "A day's exposure keys",
  [`${KEY_PACKAGES}/:region/date/:day/hour`]: 'The hours of a day that have a key package',
  [`${KEY_PACKAGES}/:region/date/:day/hour/:hour`]: "An hour's exposure keys",
  [WARNING_PACKAGES]: 'The countries that have warning packages',
  [`${WARNING_PACKAGES}/:country/hour`]: 'The oldest and the latest hour with a warning package',
  [`${WARNING_PACKAGES}/:country/hour/:hour`]: "An hour's check-in warnings, or no content",
};

export interface Layout {
  /** The JSON of each index. */
  indexes: Map<string, unknown>;

  /** The hours between two warning packages that need an empty file. */
  gaps: string[];
  expired: string[];
}

/** Yesterday and today, whose hours have packages of their own. */
export function recentDays({ clock }: Warnings): string[] {
  return [before(clock.now(), days(1)), clock.now()].map(utcDayOf);
}

export function isKept(warnings: Warnings, start: Date): boolean {
  return start > deletedUntil(warnings);
}

/** `packages` tells for each path whether it has content. `closed` is the last final hour. */
export function layOut(warnings: Warnings, packages: Map<string, boolean>, closed: number): Layout {
  const { country } = warnings.settings;
  const recent = recentDays(warnings);
  const kept = new Set<string>();

  const lists = new Map<string, (string | number)[]>();
  for (const region of [country, EUROPE]) {
    lists.set(dayIndexPath(region), []);
    for (const day of recent) lists.set(hourIndexPath(region, day), []);
  }

  for (const path of packages.keys()) {
    const [, region, day, hour] = KEY_PACKAGE.exec(path) ?? [];
    if (!region || !day || !isKept(warnings, new Date(day))) continue;

    // A clock that was set back must not remove the hours of what it takes for tomorrow.
    if (hour && recent.every((other) => day < other)) continue;

    kept.add(path);
    if (hour) lists.get(hourIndexPath(region, day))?.push(Number(hour));
    else lists.get(dayIndexPath(region))?.push(day);
  }

  for (const list of lists.values()) list.sort((a, b) => (a < b ? -1 : 1));

  const { range, paths } = warningRange(warnings, packages, closed);
  const indexes = new Map<string, unknown>([
    ['/version', ['v1']],
    [KEY_PACKAGES, [country, EUROPE]],
    [WARNING_PACKAGES, [country]],
    [warningIndexPath(country), range],
    ...lists,
  ]);

  for (const path of [...paths, ...indexes.keys()]) kept.add(path);

  const isOurs = (path: string): boolean =>
    path.startsWith(KEY_PACKAGES) || path.startsWith(WARNING_PACKAGES);

  return {
    indexes,
    gaps: paths.filter((path) => !packages.has(path)),
    expired: [...packages.keys()].filter((path) => isOurs(path) && !kept.has(path)),
  };
}

function warningRange(
  warnings: Warnings,
  packages: Map<string, boolean>,
  closed: number,
): { range: object; paths: string[] } {
  const { country } = warnings.settings;

  const hours = [...packages].flatMap(([path, hasContent]) => {
    const [, region, hour] = WARNING_PACKAGE.exec(path) ?? [];
    const counts = hasContent && region === country;

    return counts && isKept(warnings, startOfHourNumber(Number(hour))) ? [Number(hour)] : [];
  });
  if (hours.length === 0) return { range: { oldest: null, latest: null }, paths: [] };

  const [oldest, latest] = [Math.min(...hours), Math.max(...hours)];

  return {
    range: { oldest, latest, ...(latest > closed && { running: latest }) },
    paths: Array.from(
      { length: latest + 1 - oldest },
      (_, step) => `${warningIndexPath(country)}/${oldest + step}`,
    ),
  };
}

export function lastFinishedHour({ clock }: Warnings): number {
  return hourNumberOf(clock.now()) - 1;
}
