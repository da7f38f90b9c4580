import { expect, test } from 'vitest';
import { importsIn, sourcesIn } from './architecture/imports.ts';
import { breachesIn } from './architecture/rules.ts';

const CENTRE = 'src/services/centre';

const using = (...paths) => paths.map((path) => `import { x } from '${path}';\n`).join('');

test('imports point down, no service imports another, and no folders form a circle', () => {
  const sources = sourcesIn('src', 'web');

  expect(importsIn(sources).length).toBeGreaterThan(500);
  expect(breachesIn(sources)).toEqual([]);
});

test('every import of a file of ours is seen', () => {
  const sources = sourcesIn('src', 'web');
  const seen = importsIn(sources).map(({ from, written }) => `${from} ${written}`);

  const written = Object.entries(sources).flatMap(([path, text]) =>
    [...text.matchAll(/^(?!\s*(?:\/?\*|\/\/)).*\bfrom '([.#][^']+)'/gm)].map(
      ([, to]) => `${path} ${to}`,
    ),
  );

  expect(new Set(seen)).toEqual(new Set([...seen, ...written]));
});

test.each([
  [`${CENTRE}/a.ts`, '../results/index.ts', 'sideways'],
  ['src/platform/a.ts', '#services/results/index.ts', 'higher floor'],
  ['src/protocol/a.ts', '#platform/base/clock.ts', 'higher floor'],
  ['src/installation/a.ts', '#cli/program.ts', 'higher floor'],
  ['web/app/a.ts', '../portal/api/call.ts', 'higher floor'],
  ['web/hotline/a.ts', '../portal/tests/useTests.ts', 'higher floor'],
  ['web/portal/a.ts', '../hotline/api.ts', 'higher floor'],
  ['web/portal/a.ts', '#services/centre/api.ts', 'higher floor'],
  [`${CENTRE}/2-record/bookings/a.ts`, '../../3-outlets/tasks/tasks.ts', 'higher floor'],
  [`${CENTRE}/0-ground/a.ts`, '../outlets.ts', 'higher floor'],
  ['web/app/2-features/diary/a.ts', '../profiles/b.ts', 'sideways'],
  ['src/client/a.ts', '../protocol/index.ts', 'needs its # name'],
])('%s may not import values from %s', (from, to, why) => {
  expect(breachesIn({ [from]: using(to) })[0]).toContain(`${why}: ${from} imports`);
});

test.each([
  "import type { X } from '../3-outlets/b.ts';",
  "import {\n  type X,\n  y,\n} from '../3-outlets/b.ts';",
  "export { x } from '../3-outlets/b.ts';",
  "import '../3-outlets/b.ts';",
  "const load = () => import('../3-outlets/b.ts');",
  "declare module '../3-outlets/b.ts' {}",
])('a higher floor is out of reach for %j', (text) => {
  expect(breachesIn({ [`${CENTRE}/2-record/a.ts`]: text })).toEqual([
    `higher floor: ${CENTRE}/2-record/a.ts imports ${CENTRE}/3-outlets/b.ts`,
  ]);
});

test('a circle of folders is found at any depth, though no file is in one', () => {
  const deep = 'src/protocol/one/two';
  const sources = {
    [`${deep}/a/first.ts`]: using('../b/inner/first.ts'),
    [`${deep}/b/second.ts`]: using('../c/first.ts'),
    [`${deep}/c/second.ts`]: "import type { X } from '../a/second.ts';",
  };

  expect(breachesIn(sources)).toEqual([`cycle: ${deep}/a ${deep}/b ${deep}/c`]);
  expect(breachesIn({ ...sources, [`${deep}/c/second.ts`]: '' })).toEqual([]);
});

test('a folder and one inside it are a circle too', () => {
  const sources = {
    'src/client/index.ts': using('./inner/a.ts'),
    'src/client/inner/a.ts': using('../errors.ts'),
  };

  expect(breachesIn(sources)).toEqual(['cycle: src/client/. src/client/inner']);
});

test('the table of a higher floor is out of reach', () => {
  const sources = {
    [`${CENTRE}/3-outlets/tables.ts`]: 'export interface TaskTables {\n  tasks: { id: string };\n}',
    [`${CENTRE}/4-office/a.ts`]: "db.selectFrom('tasks')",
    [`${CENTRE}/2-record/a.ts`]: "db.selectFrom('tests').leftJoin('tasks', 'a', 'b')",
  };

  expect(breachesIn(sources)).toEqual([`higher floor: ${CENTRE}/2-record/a.ts queries tasks`]);
});
