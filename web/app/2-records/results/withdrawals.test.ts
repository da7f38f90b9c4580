import { expect, test } from 'vitest';
import { minutes, seconds } from '#protocol/lib/time.ts';
import { isWithdrawal } from './withdrawals.ts';

const NOW = Date.UTC(2022, 0, 10);
const pending = (time, labId) => ({ outcome: 'pending', sampledAt: new Date(time), labId });

test('a lab id or an old time shows a withdrawal at once', () => {
  expect(isWithdrawal('with a lab', pending(NOW, 'lab'), NOW)).toBe(true);
  expect(isWithdrawal('with a time', pending(NOW - minutes(15)), NOW)).toBe(true);
});

test('a fresh time shows one only once it has stood still', () => {
  const verdicts = [0, 0.5, 3].map((at) => isWithdrawal('bare', pending(NOW), NOW, seconds(at)));

  expect(verdicts).toEqual([false, false, true]);
});

test('a server that has lost the result never seems to withdraw it (A13)', () => {
  const verdicts = [0, 3, 6, 600].map((at) =>
    isWithdrawal('lost', pending(NOW + seconds(at)), NOW, seconds(at)),
  );

  expect(verdicts).toEqual([false, false, false, false]);
});
