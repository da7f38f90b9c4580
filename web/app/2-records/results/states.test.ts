import { expect, test } from 'vitest';
import { days, hours } from '#protocol/lib/time.ts';
import {
  asEnded,
  asExpired,
  isSettled,
  mayHaveExpired,
  pauseFor,
  stateOf,
  withResult,
} from './states.ts';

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
  expect(asExpired(after('negative', 'negative')).wasRevised).toBe(false);
});

test('the pace of asking says nothing about the result', () => {
  const pauses = ['pending', 'negative', 'positive', 'invalid'].map((outcome) =>
    pauseFor(after(outcome), hours(2)),
  );

  expect(new Set(pauses).size).toBe(1);
});

test('a result is late an hour after a rapid test, and two days after a lab code was added', () => {
  const atLab = { ...pending, kind: 'lab-pcr', testedAt: null };

  expect([stateOf(pending, hours(1) - 1), stateOf(pending, hours(1))]).toEqual(['pending', 'late']);
  expect([stateOf(atLab, hours(47)), stateOf(atLab, hours(48))]).toEqual(['pending', 'late']);
});

test.each(['negative', 'positive', 'invalid'])(
  'a %s result outlasts the server, but not the end of its code (A13, C13)',
  (outcome) => {
    const [kept, ended] = [asExpired(after(outcome)), asEnded(after(outcome))];

    expect([stateOf(kept, 0), stateOf(ended, 0)]).toEqual([outcome, 'ended']);
    expect(JSON.stringify(ended)).not.toContain(outcome);
    expect([after(outcome), kept, ended].map(isSettled)).toEqual([false, true, true]);
  },
);

test('only a test that never had a result shows as expired', () => {
  expect(stateOf(asExpired(pending), days(22))).toBe('expired');
});

test("a test's age counts from the sample, however late its code was scanned", () => {
  const scannedLate = { ...pending, registeredAt: days(19) };

  expect(mayHaveExpired(scannedLate, 21, days(19.9))).toBe(false);
  expect(mayHaveExpired(scannedLate, 21, days(21))).toBe(true);
  expect(mayHaveExpired(pending, 3, days(3))).toBe(true);
});
