import type { FetchedResult } from '#client/browser.ts';
import { hours, type Milliseconds, minutes, seconds } from '#protocol/lib/time.ts';
import type { StoredTest } from '../holdings/stored-test.ts';

const NEGATIVE_ANTIGEN_LASTS = hours(48);

export type TestState =
  'pending' | 'negative' | 'positive' | 'invalid' | 'outdated' | 'expired' | 'withdrawn';

export function stateOf(
  { kind, outcome, testedAt, wasRevised }: StoredTest,
  now: number,
): TestState {
  if (outcome === 'redeemed') return 'expired';
  if (outcome === 'pending' && wasRevised) return 'withdrawn';

  const isOld = kind === 'antigen' && testedAt !== null && now - testedAt >= NEGATIVE_ANTIGEN_LASTS;
  return outcome === 'negative' && isOld ? 'outdated' : outcome;
}

export function withResult(test: StoredTest, { outcome, sampledAt }: FetchedResult): StoredTest {
  const replacesOne =
    test.outcome !== 'pending' && outcome !== test.outcome && outcome !== 'redeemed';

  return {
    ...test,
    outcome,
    testedAt: sampledAt?.getTime() ?? test.testedAt,
    wasRevised: test.wasRevised || replacesOne,
  };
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
