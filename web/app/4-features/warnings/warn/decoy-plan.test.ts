import { expect, test } from 'vitest';
import { days, hours, minutes, seconds } from '#protocol/lib/time.ts';
import { nextStep, randomPause } from './decoy-plan.ts';

const plan = (dueAt, results = []) => ({ id: 'plan', dueAt, results });

test.each([0, 0.5, 0.999])('a result is followed by one decoy within minutes (%d)', (drawn) => {
  const draw = () => drawn;
  const planned = nextStep(plan(days(3)), ['test'], 0, draw);
  const { dueAt } = planned.plan;

  expect(planned.isDue).toBe(false);
  expect(dueAt).toBeGreaterThanOrEqual(seconds(20));
  expect(dueAt).toBeLessThan(minutes(6));

  expect(nextStep(planned.plan, ['test'], dueAt - 1, draw)).toEqual(planned);
  expect(nextStep(planned.plan, ['test'], dueAt, () => 0.5)).toEqual({
    plan: plan(dueAt + randomPause(() => 0.5), ['test']),
    isDue: true,
  });
});

test('a decoy that fell due while the app was closed goes a moment after it opens', () => {
  const step = nextStep(plan(0), [], hours(5), () => 0.5);

  expect(step).toEqual({ plan: plan(hours(5) + seconds(35)), isDue: false });
});

test('other decoys come every two days on average', () => {
  const pauses = Array.from({ length: 1000 }, (_, n) => randomPause(() => (n + 0.5) / 1000));

  expect(pauses.reduce((sum, pause) => sum + pause) / 1000 / days(1)).toBeCloseTo(2, 1);
});
