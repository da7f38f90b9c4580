import { createWarningsClient } from '#client/index.ts';
import {
  broadcastOf,
  calculateRisk,
  createExposureKey,
  matchExposures,
  transmissionRisk,
} from '#protocol/index.ts';
import { utcDayOf } from '#protocol/risk/utc-days.ts';

const TRANSMIT_POWER = -8;
const SCAN_MINUTES = 5;

/** A native app with Bluetooth, built from the public library alone. `now` gives its time. */
export function createPhone({ url, now }) {
  const client = createWarningsClient({ url });
  const ownKeys = new Map();
  const sightings = [];
  const published = { keys: [], seen: [] };

  return {
    client,
    ownKeys: () => [...ownKeys.values()],
    hear: (sighting) => sightings.push(sighting),

    broadcast(at) {
      const day = utcDayOf(at);
      if (!ownKeys.has(day)) ownKeys.set(day, createExposureKey(at));

      return broadcastOf(ownKeys.get(day), at, { transmitPower: TRANSMIT_POWER });
    },

    /** Hands over the key of every day on which it broadcast. */
    warn(registration, { symptoms = { kind: 'not-stated' }, ...choices } = {}) {
      const keys = [...ownKeys].map(([day, key]) => ({
        ...key,
        ...transmissionRisk(symptoms, new Date(day), now()),
      }));

      return client.warn(registration, { keys, ...choices });
    },

    /** Downloads what is new, and judges everything that it has heard. */
    async risk({ region } = {}) {
      const { keys, seen } = await client.fetchKeys(published.seen, { region, now: now() });
      published.keys.push(...keys);
      published.seen = seen;

      const windows = matchExposures(published.keys, sightings);
      return calculateRisk({ windows, now: now(), settings: await client.fetchRiskSettings() });
    },
  };
}

/** Two phones hear each other at every scan. The default attenuation, in dB, is that of a table. */
export function meet(one, other, { at, minutes, attenuation = 65 }) {
  for (let minute = 0; minute < minutes; minute += SCAN_MINUTES) {
    const scan = {
      at: new Date(at.getTime() + minute * 60_000),
      signal: TRANSMIT_POWER - attenuation,
      seconds: Math.min(SCAN_MINUTES, minutes - minute) * 60,
    };

    one.hear({ ...scan, ...other.broadcast(scan.at) });
    other.hear({ ...scan, ...one.broadcast(scan.at) });
  }
}
