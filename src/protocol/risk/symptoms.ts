import { BefundError } from '../lib/errors.ts';
import { isPlainDate } from '../lib/time.ts';
import { ageInDays } from './utc-days.ts';

/** When symptoms began, as far as the person says. `onset` is `YYYY-MM-DD`. */
export type Symptoms =
  | { kind: 'since'; onset: string }
  | { kind: 'last-7-days' | '1-2-weeks' | 'over-2-weeks' }
  | { kind: 'onset-unknown' | 'none' | 'not-stated' };

export interface TransmissionRisk {
  /** From 1 to 8. Levels 1 and 2 warn nobody. */
  transmissionRiskLevel: number;

  /** Without a known onset, this is a code of several hundred that stands for the answer. */
  daysSinceOnsetOfSymptoms: number;
}

const LOWEST_LEVEL = 1;

/** From five days before the onset to six days after. */
const AROUND_ONSET = { first: -5, levels: [2, 4, 6, 7, 8, 8, 8, 6, 5, 3, 2, 2] };

/** The levels of today, yesterday and so on. */
const BY_AGE = {
  'last-7-days': { base: 701, levels: [4, 5, 6, 7, 7, 7, 6, 5, 4, 3, 2] },
  '1-2-weeks': { base: 708, levels: [1, 1, 1, 1, 2, 3, 4, 5, 6, 6, 7, 7, 6, 6, 4] },
  'over-2-weeks': { base: 715, levels: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 3, 4, 5] },
  'onset-unknown': { base: 2000, levels: [5, 6, 8, 8, 8, 7, 5, 3, 2] },
  none: { base: 3000, levels: [4, 4, 3, 2] },
  'not-stated': { base: 4000, levels: [5, 6, 7, 7, 7, 6, 4, 3, 2] },
};

/**
 * How infectious someone who warns `now` was on the UTC day of `day`: the two values that go with
 * that day's exposure key or check-in.
 *
 * @throws {BefundError} with the code `onset` when that is not a date.
 * @example
 * const key = { ...storedKey, ...transmissionRisk({ kind: 'none' }, dayOfKey, new Date()) };
 */
export function transmissionRisk(symptoms: Symptoms, day: Date, now: Date): TransmissionRisk {
  if (symptoms.kind === 'since') return aroundOnset(symptoms.onset, day);

  // A stay's lingering air can reach into tomorrow.
  const age = Math.max(0, ageInDays(day, now));
  const { base, levels } = BY_AGE[symptoms.kind];

  return {
    transmissionRiskLevel: levels[age] ?? LOWEST_LEVEL,
    daysSinceOnsetOfSymptoms: base - age,
  };
}

function aroundOnset(onset: string, day: Date): TransmissionRisk {
  if (!isPlainDate(onset)) {
    throw new BefundError('onset', 'The onset must be a real date, written YYYY-MM-DD.');
  }

  const sinceOnset = ageInDays(new Date(onset), day);

  return {
    transmissionRiskLevel: AROUND_ONSET.levels[sinceOnset - AROUND_ONSET.first] ?? LOWEST_LEVEL,
    daysSinceOnsetOfSymptoms: sinceOnset,
  };
}
