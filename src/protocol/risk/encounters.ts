import type { RiskSettings } from './settings.ts';

/** The two kinds of encounter, and the normalised minutes that each counts. */

/** Up to half an hour near one published key, as the phone's operating system reports it. */
export interface ExposureWindow {
  /** Any instant of its UTC day. */
  day: Date;

  /** That of the published key, from 1 to 4. */
  reportType: number;

  /** The published key's days since onset: 1 is standard, 2 is high. */
  infectiousness: 'standard' | 'high';
  scans: readonly { minAttenuation: number; seconds: number }[];
}

/** The time that one check-in shares with one warning, within one UTC day. */
export interface CheckInOverlap<CheckIn = unknown> {
  checkIn: CheckIn;

  /** Any instant of its UTC day. */
  day: Date;
  minutes: number;
  transmissionRiskLevel: number;
}

/** Servers hide a key's transmission risk level in its report type and infectiousness. */
const LEVEL_OFFSETS: Record<number, number> = { 4: 0, 3: 2, 2: 4, 1: 6 };

export function minutesOfWindow(window: ExposureWindow, settings: RiskSettings): number {
  const offset = LEVEL_OFFSETS[window.reportType];
  if (offset === undefined) return 0;

  let weightedSeconds = 0;
  for (const { minAttenuation, seconds } of window.scans) {
    const band = settings.attenuationWeights.find(({ below }) => minAttenuation < below);
    weightedSeconds += seconds * (band?.weight ?? 0);
  }

  const level = offset + (window.infectiousness === 'high' ? 2 : 1);
  return (weightedSeconds / 60) * riskValue(level, settings);
}

export function minutesOfOverlap(overlap: CheckInOverlap, settings: RiskSettings): number {
  return overlap.minutes * riskValue(overlap.transmissionRiskLevel, settings);
}

function riskValue(level: number, { riskValues }: RiskSettings): number {
  return riskValues[level - 1] ?? 0;
}
