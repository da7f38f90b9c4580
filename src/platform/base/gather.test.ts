import { expect, test } from 'vitest';
import { gather } from './gather.ts';

test('calls of one turn share their work, up to 64 of them', async () => {
  const call = gather(async (inputs) => inputs.length);
  const sizes = await Promise.all(Array.from({ length: 70 }, (_, index) => call(index)));

  expect(sizes).toEqual([...Array(64).fill(64), ...Array(6).fill(6)]);
});

test('a call never joins work that has begun, and a failure stays with its own callers', async () => {
  let late;

  const call = gather(async (inputs) => {
    late ??= call('late');
    if (inputs.includes('bad')) throw new Error('failed');

    return inputs;
  });

  const outcomes = await Promise.allSettled([call('good'), call('bad')]);

  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(await late).toEqual(['late']);
});
