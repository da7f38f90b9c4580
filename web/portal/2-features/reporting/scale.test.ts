import { expect, test } from 'vitest';
import { axisTop } from './scale.ts';

test('an axis holds its tallest bar, wastes little room, and has a whole middle', () => {
  for (let most = 0; most < 3000; most++) {
    const top = axisTop(most);

    expect(top >= most && top <= Math.max(2, most * 1.5) && top % 2 === 0, `${most}`).toBe(true);
  }
});
