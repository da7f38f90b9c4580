import { expect, test } from 'vitest';
import { testClock } from '../../../test/support/clock.ts';
import { createPace } from './pacing.ts';

test('fake requests last as long as real ones', async () => {
  const clock = testClock();
  const pace = createPace({ ...clock, sleep: async (span) => clock.advance(span) });

  async function durationsOf(request) {
    const durations = new Set();

    for (let round = 0; round < 200; round++) {
      const start = clock.elapsed();
      await request(round);
      durations.add(clock.elapsed() - start);
    }

    return durations;
  }

  const real = await durationsOf((round) =>
    pace.real(async () => clock.advance([1, 3, 12, 41][round % 4])),
  );

  expect(real).toEqual(new Set([5, 15, 45]));
  expect(await durationsOf(pace.fake)).toEqual(real);
});
