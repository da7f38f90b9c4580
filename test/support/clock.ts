import { setImmediate } from 'node:timers/promises';

/** A clock that only tests move. A `running` one also follows the real time, as a browser's does. */
export function testClock({ running = false, start = new Date() } = {}) {
  const createdAt = Date.now();
  let moved = 0;

  const elapsed = () => moved + (running ? Date.now() - createdAt : 0);

  return {
    elapsed,
    now: () => new Date(start.getTime() + elapsed()),
    sleep: () => setImmediate(),
    advance(span) {
      moved += span;
    },
  };
}
