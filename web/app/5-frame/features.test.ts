import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';

vi.stubGlobal('location', new URL('https://befund.example'));
const { FEATURES } = await import('./features.ts');
vi.unstubAllGlobals();

test('the list names every feature', () => {
  expect(Object.keys(FEATURES).sort()).toEqual(readdirSync('web/app/4-features').sort());
});

test('the server answers for the screens and links of every feature, and for no others', () => {
  const paths = Object.values(FEATURES).flatMap(({ routes = [], codeKind }) => [
    ...routes.map(({ path }) => path),
    ...(codeKind?.linkPaths ?? []),
  ]);
  const segments = new Set(['scan', 'more', ...paths.map((path) => path.split('/')[0])]);

  expect(JSON.parse(readFileSync('web/app/public/screens.json', 'utf8'))).toEqual(
    [...segments].sort(),
  );
});
