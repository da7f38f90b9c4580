import { expect, test } from 'vitest';
import { hours } from '#protocol/lib/time.ts';
import { pauseFor, stateOf, withResult } from './states.ts';

const pending = {
  kind: 'antigen',
  outcome: 'pending',
  testedAt: 0,
  registeredAt: 0,
  wasRevised: false,
};
const after = (...outcomes) =>
  outcomes.reduce((stored, outcome) => withResult(stored, { outcome }), pending);

test("only a negative antigen result becomes outdated, 48 hours after the centre's sample time", () => {
  const negative = withResult(pending, { outcome: 'negative', sampledAt: new Date(hours(1)) });

  expect([stateOf(negative, hours(49) - 1), stateOf(negative, hours(49))]).toEqual([
    'negative',
    'outdated',
  ]);
  expect(stateOf({ ...negative, kind: 'rapid-pcr' }, hours(100))).toBe('negative');
  expect(stateOf(after('positive'), hours(100))).toBe('positive');
});

test('a result that turns pending again was withdrawn', () => {
  expect(stateOf(after('pending', 'pending'), 0)).toBe('pending');
  expect(stateOf(after('negative', 'pending', 'pending'), 0)).toBe('withdrawn');
  expect(after('negative', 'negative', 'redeemed').wasRevised).toBe(false);
});

test('the pace of asking says nothing about the result', () => {
  const pauses = ['pending', 'negative', 'positive', 'invalid'].map((outcome) =>
    pauseFor(after(outcome), hours(2)),
  );

  expect(new Set(pauses).size).toBe(1);
});
