import { bytesToHex } from '@noble/hashes/utils.js';
import { minutes } from '../lib/time.ts';
import type { ExposureWindow } from '../risk/encounters.ts';
import { type ExposureKey, endOf, INTERVALS_PER_DAY, intervalOf } from './keys.ts';
import { type Broadcast, IDENTIFIER_BYTES, identifiersOf, transmitPowerOf } from './schedule.ts';

/** Clocks may differ by two hours. An identifier heard further from its time is a replay. */
const TOLERATED_INTERVALS = 12;
const LONGEST_WINDOW = minutes(30);

const CONFIRMED_TEST = 1;
const REVOKED = 5;
const HIGHLY_INFECTIOUS = 2;

/** A broadcast that a phone heard in one scan. */
export interface Sighting extends Broadcast {
  at: Date;

  /** The strongest signal of the scan, in dBm. */
  signal: number;

  /** The time since the scan before. */
  seconds: number;
}

/**
 * Finds the sightings that came from published keys, as windows of up to half an hour. A key that
 * is given twice counts once.
 *
 * @example
 * const { level } = calculateRisk({ windows: matchExposures(keys, sightings), now });
 */
export function matchExposures(
  keys: Iterable<ExposureKey>,
  sightings: readonly Sighting[],
): ExposureWindow[] {
  const find = finderOf(sightings);
  const windows = new Map<string, ExposureWindow[]>();

  for (const key of keys) {
    const found = key.reportType === REVOKED ? [] : find(key);
    if (found.length > 0) windows.set(bytesToHex(key.keyData), windowsOf(key, found));
  }

  return [...windows.values()].flat();
}

function finderOf(sightings: readonly Sighting[]): (key: ExposureKey) => Sighting[] {
  const byFirstBytes = new Map<number, Sighting[]>();
  const possible = new Set<number>();

  for (const sighting of sightings) {
    const start = firstBytes(sighting.identifier, 0);
    byFirstBytes.set(start, [...(byFirstBytes.get(start) ?? []), sighting]);

    for (let step = -TOLERATED_INTERVALS; step <= TOLERATED_INTERVALS; step++) {
      possible.add(intervalOf(sighting.at) + step);
    }
  }

  return (key) => {
    const start = key.rollingStartIntervalNumber;
    const end = Math.min(endOf(key), start + INTERVALS_PER_DAY);

    // Deriving is the cost of matching, so it is done only for times at which something was heard.
    const intervals: number[] = [];
    for (let interval = start; interval < end; interval++) {
      if (possible.has(interval)) intervals.push(interval);
    }

    if (intervals.length === 0) return [];
    const identifiers = identifiersOf(key.keyData, intervals);
    const found: Sighting[] = [];

    intervals.forEach((interval, index) => {
      const offset = index * IDENTIFIER_BYTES;

      for (const sighting of byFirstBytes.get(firstBytes(identifiers, offset)) ?? []) {
        const isTimely = Math.abs(intervalOf(sighting.at) - interval) <= TOLERATED_INTERVALS;
        const own = identifiers.subarray(offset, offset + IDENTIFIER_BYTES);

        if (isTimely && bytesToHex(own) === bytesToHex(sighting.identifier)) found.push(sighting);
      }
    });

    return found;
  };
}

function firstBytes(bytes: Uint8Array, offset: number): number {
  return ((bytes[offset] ?? 0) << 16) | ((bytes[offset + 1] ?? 0) << 8) | (bytes[offset + 2] ?? 0);
}

function windowsOf(key: ExposureKey, sightings: Sighting[]): ExposureWindow[] {
  const groups: { start: Date; sightings: Sighting[] }[] = [];

  for (const sighting of sightings.toSorted((a, b) => a.at.getTime() - b.at.getTime())) {
    const last = groups.at(-1);

    if (last && sighting.at.getTime() - last.start.getTime() < LONGEST_WINDOW) {
      last.sightings.push(sighting);
    } else {
      groups.push({ start: sighting.at, sightings: [sighting] });
    }
  }

  return groups.map((group) => ({
    day: group.start,
    reportType: key.reportType ?? CONFIRMED_TEST,
    infectiousness: key.daysSinceOnsetOfSymptoms === HIGHLY_INFECTIOUS ? 'high' : 'standard',
    scans: group.sightings.map((sighting) => ({
      minAttenuation: Math.max(0, transmitPowerOf(key.keyData, sighting) - sighting.signal),
      seconds: sighting.seconds,
    })),
  }));
}
