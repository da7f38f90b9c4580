import { afterEach, expect, test, vi } from 'vitest';
import { cataloguesAt, translatorOf } from './catalogues.ts';
import { textsOf } from './texts.ts';

const door = {
  secret: 'Secret',
  met: '{{name}} met {{other}}',
  points: ['First', 'Ask {{name}}'],
  left_one: 'One is left',
  left_other: '{{count}} are left',
};

const t = textsOf(translatorOf('en', { app: { door } }), 'app.door');

afterEach(() => vi.unstubAllGlobals());

test.each(['{{other}}', '{{- other}}', '$t(app:door.secret)', '<b>O\'Neil & "Co"</b>', '$& $1'])(
  'the value %s stays text',
  (name) => {
    expect(t('met', { name, other: 'Ada' })).toBe(`${name} met Ada`);
    expect(t.list('points', { name })).toEqual(['First', `Ask ${name}`]);
  },
);

test('a count chooses the form', () => {
  expect([0, 1, 2].map((count) => t('left', { count }))).toEqual([
    '0 are left',
    'One is left',
    '2 are left',
  ]);
});

test('a missing value or text is reported as an error', () => {
  const reported = [];
  vi.stubGlobal('reportError', (error) => reported.push(error.message));

  t('met', { name: 'Ada' });
  t('gone');

  expect(reported).toEqual(['No value for {{other}} in "en".', 'No text for door.gone in "en".']);
});

test('a key from outside is known only if it names a text', () => {
  expect(['secret', 'gone', 'points', 'constructor'].filter(t.has)).toEqual(['secret']);
});

test('a page offers the languages that have all of its parts', () => {
  const paths = ['de/ui', 'en/ui', 'tr/ui', 'de/portal', 'en/portal'];
  const urls = Object.fromEntries(paths.map((path) => [`/src/locales/${path}.json`, path]));

  expect(cataloguesAt(urls).languages).toEqual(['de', 'en']);
});
