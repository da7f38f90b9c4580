import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CATALOGUE } from '#installation/configuration/settings.ts';
import { settingsPage } from '../scripts/settings-page.ts';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];

test('the settings page lists every setting as it is (npm run docs rewrites it)', () => {
  const page = readFileSync('docs/settings.md', 'utf8');

  expect(page).toBe(settingsPage(page));
  expect(CATALOGUE.filter(({ description }) => description === '')).toEqual([]);
});

test('each rule on the privacy page names tests that exist', () => {
  const rules = readFileSync('docs/privacy.md', 'utf8').match(/^\| [CSAG]\d+ .*$/gm);
  const testsOf = (rule) => [...rule.matchAll(/\[([^\]]+)\]\(\.\.\/(\S+\.test\.ts)\)/g)];
  const isGone = ([, name, file]) => !readFileSync(file, 'utf8').includes(name);

  expect(rules.filter((rule) => testsOf(rule).length === 0)).toEqual([]);
  expect(
    rules
      .flatMap(testsOf)
      .filter(isGone)
      .map(([link]) => link),
  ).toEqual([]);
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    ([, target]) => target,
  );

  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});
