import { expect, test } from 'vitest';
import { NAMES } from '../web/app/4-features/keeping/backup/contents.ts';
import { sourcesIn } from './architecture/imports.ts';

const SOURCES = Object.entries(sourcesIn('web/app')).filter(([path]) => !/\.test\.ts$/.test(path));

/** What a phone downloads or draws for itself. */
const NOT_BACKED_UP = ['decoys', 'pins', 'policy', 'risk', 'trust', 'trust-checks'];

test.each([
  ["the device's time", /Date\.now|new Date\(\)/, '1-basics/time/clock.ts'],
  ["the device's ticking time", /#ui\/useNow/, '1-basics/time/useNow.ts'],
  ["the browser's locks", /navigator\.locks/, '0-storage/locks.ts'],
  ["the browser's storage manager", /navigator\.storage\??\./, '0-storage/persistence.ts'],
])('only one file of the app reads %s', (_, pattern, only) => {
  const readers = SOURCES.filter(([, text]) => pattern.test(text)).map(([path]) => path);

  expect(readers).toEqual([`web/app/${only}`]);
});

test('each collection is in the backup, or is left out on purpose', () => {
  const stored = SOURCES.flatMap(([, text]) =>
    [...text.matchAll(/= collection<.*?>\(\s*'([^']+)'/gs)].map(([, name]) => name),
  );

  expect(stored.sort()).toEqual([...NAMES, ...NOT_BACKED_UP].sort());
});
