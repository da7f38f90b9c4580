/** How far a test's standing result has got on each of the ways to its person. */

import type { Outcome } from '#protocol/results/codes.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import type { TestRow } from './access.ts';
import type { AuthoredResult } from './tables.ts';

export const WAY_NAMES = ['app', 'mail', 'paper', 'staff'] as const;

export const WAY_STATES = [
  /** It waits at the centre. */
  'queued',
  /** It is uploaded, mailed or printed, and the person has not taken it yet. */
  'sent',
  'reached',
  /** It is uploaded, and the centre cannot learn more. */
  'unknown',
  'failed',
  /** Consent ended first. */
  'stopped',
  /** It was there for the person, and is no more. */
  'lapsed',
  /** The result server holds something else. */
  'differs',
] as const;

export interface Way {
  way: (typeof WAY_NAMES)[number];

  /** Missing if the standing result does not take this way. */
  state?: (typeof WAY_STATES)[number];

  /** Whether it can still reach the person with no help from staff. */
  canArrive?: boolean;

  /** Whether an earlier result of the test may have left the centre by it. */
  hasEarlierLeft?: boolean;

  /** With `differs`. */
  onServer?: Outcome;
}

export interface Standing {
  row: TestRow;

  /** In order. */
  results: AuthoredResult[];
}

export interface Inquiry {
  centre: Centre;
  db: Db;
  tests: Standing[];
}

/** Gives, for each of the tests, the ways that an outlet has. */
export type WaysOf = (inquiry: Inquiry) => Promise<(test: Standing) => Way[]>;

/** A phone that shows something else undoes all but what staff told the person since. */
export function isReached(ways: Way[]): boolean {
  const differs = ways.some(({ state }) => state === 'differs');

  return ways.some(
    ({ way, state }) => state === 'reached' && !(differs && (way === 'app' || way === 'mail')),
  );
}

export function resultIdsOf(tests: Standing[]): string[] {
  return tests.flatMap(({ results }) => results.map(({ id }) => id));
}
