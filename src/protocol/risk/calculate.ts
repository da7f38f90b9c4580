import {
  type CheckInOverlap,
  type ExposureWindow,
  minutesOfOverlap,
  minutesOfWindow,
} from './encounters.ts';
import { DEFAULT_RISK_SETTINGS, type RiskSettings } from './settings.ts';
import { ageInDays, utcDayOf } from './utc-days.ts';

/** `low` means that there was an encounter, but a short or distant one. */
export type RiskLevel = 'none' | 'low' | 'high';

export interface RiskInput<CheckIn> {
  windows?: readonly ExposureWindow[];
  overlaps?: readonly CheckInOverlap<CheckIn>[];
  now: Date;
  settings?: RiskSettings;
}

export interface Risk<CheckIn = unknown> {
  level: RiskLevel;

  /** The UTC days with a risk, newest first, as `YYYY-MM-DD`. */
  days: { day: string; level: RiskLevel }[];

  /** The level of each exposure window and check-in that has one. */
  windows: Map<ExposureWindow, RiskLevel>;
  checkIns: Map<CheckIn, RiskLevel>;
}

/**
 * Judges a phone's encounters. Bluetooth and check-ins are summed apart, day by day, and the worse
 * of the two counts.
 *
 * @example
 * const overlaps = await matchCheckIns(checkIns, reports);
 * const { level } = calculateRisk({ windows, overlaps, now: new Date() });
 */
export function calculateRisk<CheckIn>(input: RiskInput<CheckIn>): Risk<CheckIn> {
  const { now, settings = DEFAULT_RISK_SETTINGS } = input;
  const isRecent = ({ day }: { day: Date }): boolean => ageInDays(day, now) <= settings.maxAgeDays;

  const windows = (input.windows ?? []).filter(isRecent);
  const overlaps = (input.overlaps ?? []).filter(isRecent);

  const ofWindow = (window: ExposureWindow): number => minutesOfWindow(window, settings);
  const ofOverlap = (overlap: CheckInOverlap): number => minutesOfOverlap(overlap, settings);
  const dayOf = ({ day }: { day: Date }): string => utcDayOf(day);

  const byDay = [
    judge(sums(windows, dayOf, ofWindow, 1), settings.exposureDay),
    judge(sums(overlaps, dayOf, ofOverlap), settings.checkInDay),
  ];
  const days = [...new Set(byDay.flatMap((levels) => [...levels.keys()]))]
    .sort()
    .reverse()
    .map((day) => ({ day, level: highest(byDay.map((levels) => levels.get(day))) }));

  const byWindow = sums(windows, (window) => window, ofWindow);
  const byCheckIn = sums(overlaps, ({ checkIn }) => checkIn, ofOverlap);

  return {
    level: highest(days.map(({ level }) => level)),
    days,
    windows: judge(byWindow, settings.exposureWindow),
    checkIns: judge(byCheckIn, settings.checkIn),
  };
}

function sums<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
  minutesOf: (item: Item) => number,
  decimals = 6,
): Map<Key, number> {
  const totals = new Map<Key, number>();
  for (const item of items) {
    totals.set(keyOf(item), (totals.get(keyOf(item)) ?? 0) + minutesOf(item));
  }

  // The first rounding keeps a sum such as 9.999999999999998 from missing its threshold.
  for (const [key, total] of totals) {
    const millionths = Math.round(total * 1e6);
    totals.set(key, Math.round(millionths / 10 ** (6 - decimals)) / 10 ** decimals);
  }

  return totals;
}

function judge<Key>(
  totals: Map<Key, number>,
  { low = 0, high }: { low?: number; high: number },
): Map<Key, RiskLevel> {
  const levels = new Map<Key, RiskLevel>();

  for (const [key, total] of totals) {
    if (total > 0 && total >= low) levels.set(key, total >= high ? 'high' : 'low');
  }

  return levels;
}

function highest(levels: (RiskLevel | undefined)[]): RiskLevel {
  if (levels.includes('high')) return 'high';

  return levels.includes('low') ? 'low' : 'none';
}
