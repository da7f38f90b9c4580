import { expect, test } from 'vitest';
import { MANAGE, tabOf } from './3-frame/tabs.ts';
import { FEATURES } from './features.ts';
import served from './public/screens.json' with { type: 'json' };

const PATHS = [...FEATURES.flatMap(({ routes }) => routes.map(({ path }) => path)), MANAGE.to];

test('the server answers for every route of every feature', () => {
  const segments = PATHS.map((path) => path.split('/')[1]).filter(Boolean);

  expect(served).toEqual(expect.arrayContaining(segments));
});

test('no two features claim one path', () => {
  expect(PATHS).toEqual([...new Set(PATHS)]);
});

test.each([
  ['/', '/'],
  ['/tests/abc', '/'],
  ['/check-in/abc', '/expected'],
  ['/lists', '/expected'],
  ['/billing', '/billing'],
  ['/sites/new', '/manage'],
  ['/wording', '/manage'],
])('%s marks the tab %s', (path, tab) => {
  expect(tabOf(path, FEATURES)).toBe(tab);
});
