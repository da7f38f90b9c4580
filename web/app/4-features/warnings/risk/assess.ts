import { localDayOf } from '#app/1-basics/time/local-time.ts';
import { overlapsOf } from '#protocol/check-ins/match.ts';
import { calculateRisk, type RiskLevel, type RiskSettings } from '#protocol/risk/index.ts';
import { utcDayOf } from '#protocol/risk/utc-days.ts';
import { stayOf } from '../records/stays.ts';
import type { StoredCheckIn } from '../records/stored-check-in.ts';

export interface Assessment {
  level: RiskLevel;

  /** By the device's calendar, newest first. */
  days: Map<string, RiskLevel>;

  /** By the check-in's id. */
  levels: Map<string, RiskLevel>;
}

export function assess(stored: StoredCheckIn[], settings: RiskSettings, now: number): Assessment {
  const overlaps = stored
    .filter(({ isShared }) => !isShared)
    .flatMap((checkIn) => overlapsOf({ ...stayOf(checkIn, now), id: checkIn.id }, checkIn.warnings))
    .filter(({ transmissionRiskLevel }) => settings.riskValues[transmissionRiskLevel - 1])
    .sort((a, b) => b.day.getTime() - a.day.getTime());

  const risk = calculateRisk({ overlaps, settings, now: new Date(now) });
  const days = new Map<string, RiskLevel>();

  // Risk is summed by UTC days, but people remember an evening by their own clock.
  for (const overlap of overlaps) {
    const level = risk.days.find(({ day }) => day === utcDayOf(overlap.day))?.level;
    const localDay = localDayOf(overlap.day.getTime());

    if (level && days.get(localDay) !== 'high') days.set(localDay, level);
  }

  const levels = new Map([...risk.checkIns].map(([{ id }, level]) => [id, level]));
  return { level: risk.level, days, levels };
}
