import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './storage.ts';

const BUILT_CLOCK = new URL('../../dist/platform/base/clock.js', import.meta.url).href;

/** Makes a test's clock that of every `befund` process that is started with `env`. */
export function shareClock(clock) {
  const file = join(scratchFolder(), 'now');

  const publish = () => {
    writeFileSync(`${file}.draft`, clock.now().toISOString());
    renameSync(`${file}.draft`, file);
  };
  publish();

  const preload = `
    import { readFileSync } from 'node:fs';
    import { systemClock } from ${JSON.stringify(BUILT_CLOCK)};
    systemClock.now = () => new Date(readFileSync(${JSON.stringify(file)}, 'utf8'));`;

  return {
    now: clock.now,
    env: { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(preload)}` },

    advance(span) {
      clock.advance(span);
      publish();
    },
  };
}
