/** The numbers behind the risk calculation. A server publishes its own in a signed file. */
export interface RiskSettings {
  /** Encounters of this many days ago still count. */
  maxAgeDays: number;

  /** The weight of a scan: that of the first band whose bound, in dB, its attenuation is below. */
  attenuationWeights: readonly { below: number; weight: number }[];

  /** What one minute counts, for the transmission risk levels 1 to 8. */
  riskValues: readonly number[];

  /** The normalised minutes from which one exposure window is high. */
  exposureWindow: { high: number };

  /** The normalised minutes from which a day's exposure windows are low, and high. */
  exposureDay: { low: number; high: number };

  /** The normalised minutes from which one check-in is high. Above 0 it is low. */
  checkIn: { high: number };

  /** The same for all the check-ins of a day. */
  checkInDay: { high: number };

  /** A shorter stay warns nobody. */
  shortestStayMinutes: number;

  /** The air stays infectious for as long as a stay lasted, up to this many minutes. */
  aerosolMinutes: number;
}

/** The last settings that the Corona-Warn-App published. */
export const DEFAULT_RISK_SETTINGS: RiskSettings = {
  maxAgeDays: 10,

  // The closest band does weigh less than the second.
  attenuationWeights: [
    { below: 63, weight: 0.8 },
    { below: 73, weight: 1 },
    { below: 79, weight: 0.1 },
  ],
  riskValues: [0, 0, 0.6, 0.8, 1, 1.2, 1.4, 1.6],
  exposureWindow: { high: 9 },
  exposureDay: { low: 5, high: 9 },
  checkIn: { high: 10 },
  checkInDay: { high: 10 },
  shortestStayMinutes: 10,
  aerosolMinutes: 30,
};
