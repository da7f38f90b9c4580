import { collection } from '#app/0-storage/collection.ts';
import type { RiskSettings } from '#protocol/risk/index.ts';

/** The last time that every package was read, and the settings that the server had then. */
export interface LastUpdate {
  id: 'last';
  at: number;
  settings: RiskSettings;
}

export const updates = collection<LastUpdate>('risk');
