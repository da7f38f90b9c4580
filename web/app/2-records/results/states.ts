import type { FetchedResult } from '#client/browser.ts';
import { days, hours, type Milliseconds, minutes, seconds } from '#protocol/lib/time.ts';
import type { StoredTest } from '../holdings/stored-test.ts';

const NEGATIVE_ANTIGEN_LASTS = hours(48);

/** A lab needs days where a test centre needs minutes. */
const LATE_AFTER = { antigen: hours(1), 'rapid-pcr': hours(1), 'lab-pcr': hours(48) };

/** The times that the phone holds of a test are not quite the one from which the server counts. */
const RETENTION_MARGIN = days(1);

export type TestState =
  | 'pending'
  | 'late'
  | 'negative'
  | 'positive'
  | 'invalid'
  | 'outdated'
  | 'expired'
  | 'ended'
  | 'withdrawn';

export function stateOf(test: StoredTest, now: number): TestState {
  const { kind, outcome, testedAt, registeredAt } = test;

  if (outcome === 'redeemed') return test.wasEnded ? 'ended' : 'expired';
  if (outcome === 'pending' && test.wasRevised) return 'withdrawn';
  if (outcome === 'pending' && now - (testedAt ?? registeredAt) >= LATE_AFTER[kind]) return 'late';

  const isOld = kind === 'antigen' && testedAt !== null && now - testedAt >= NEGATIVE_ANTIGEN_LASTS;
  return outcome === 'negative' && isOld ? 'outdated' : outcome;
}

export function hasResult({ outcome }: Pick<StoredTest, 'outcome'>): boolean {
  return outcome !== 'pending' && outcome !== 'redeemed';
}

/** Whether the server can have nothing more to say about it. */
export function isSettled({ outcome, isOnlyCopy }: StoredTest): boolean {
  return outcome === 'redeemed' || isOnlyCopy === true;
}

export function withResult(test: StoredTest, { outcome, sampledAt }: FetchedResult): StoredTest {
  const isNew = outcome !== test.outcome;

  return {
    ...test,
    outcome,
    testedAt: sampledAt?.getTime() ?? test.testedAt,
    wasRevised: test.wasRevised || (isNew && hasResult(test)),
    ...(isNew && { isUnread: true }),
  };
}

/** A server says "redeemed" of an old result and of an ended code. Only the age tells them apart. */
export function mayHaveExpired(test: StoredTest, resultDays: number, serverTime: number): boolean {
  const begun = Math.min(test.testedAt ?? test.registeredAt, test.registeredAt);

  return serverTime - begun >= days(resultDays) - RETENTION_MARGIN;
}

/** The phone keeps a result that the server has let go (A13). */
export function asExpired(test: StoredTest): StoredTest {
  return hasResult(test) ? { ...test, isOnlyCopy: true } : { ...test, outcome: 'redeemed' };
}

/** The code may be in the wrong hands, so its result goes (C13). */
export function asEnded(test: StoredTest): StoredTest {
  return { ...test, outcome: 'redeemed', wasEnded: true, isUnread: true };
}

/**
 * How long to wait before asking again. The app goes on asking after a result, so that it learns of
 * a correction (S12), and at a pace that says nothing about the result (S8).
 */
export function pauseFor({ registeredAt }: StoredTest, now: number): Milliseconds {
  const age = now - registeredAt;
  if (age < hours(1)) return seconds(3);

  return age < hours(48) ? seconds(30) : minutes(5);
}
