import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { SlowFirst } from './test/support/slow-first.ts';

const ON_BOTH_DATABASES = ['{src,test}/**/*.db.test.ts', 'test/services/**/*.test.ts'];

/** What `npm run check` runs of those: the way of a result from the desk to the phone. */
const MAIN_PATH = [
  'src/**/*.db.test.ts',
  'test/released/*.db.test.ts',
  'test/services/privacy.test.ts',
  'test/services/centre/{access,delivery,desk,sign-in,tests}.test.ts',
  'test/services/{results,verification}/*.test.ts',
];

const UNIT = ['{src,web}/**/*.test.ts', 'test/*.test.ts', 'test/released/*.test.ts'];
const SLOW_UNIT = ['test/{thousand-phones,full-disk,command,roster-command}.test.ts'];

/** Each start of a network leaves much garbage, which a larger nursery collects more cheaply. */
const execArgv = ['--min-semi-space-size=32', '--max-semi-space-size=64'];

/** No test measures time. These limits only end one that hangs, on however slow a machine. */
const limits = {
  testTimeout: 180_000,
  hookTimeout: 180_000,
  expect: { poll: { timeout: 30_000 } },
};

function project(
  name: string,
  test: TestProjectInlineConfiguration['test'],
): TestProjectInlineConfiguration {
  // No test replaces a module, and loading the servers anew for each file would take minutes.
  return { test: { name, isolate: false, execArgv, ...limits, ...test } };
}

const EVERYTHING = [
  project('unit', { include: UNIT, exclude: ON_BOTH_DATABASES }),
  project('sqlite', { include: ON_BOTH_DATABASES }),
  project('postgres', {
    include: ON_BOTH_DATABASES,
    globalSetup: 'test/support/postgres-server.ts',
  }),
  project('browser', {
    include: ['test/browser/**/*.test.ts'],
    globalSetup: 'test/support/chromium.ts',
  }),
  project('package', { include: ['test/package/**/*.test.ts'], testTimeout: 1_200_000 }),
];

const BEFORE_A_COMMIT = [
  project('unit', { include: UNIT, exclude: [...ON_BOTH_DATABASES, ...SLOW_UNIT] }),
  project('sqlite', { include: MAIN_PATH }),
];

export default defineConfig(({ mode }) => ({
  test: {
    // Tests often wait for another process, so it takes three to keep two cores busy.
    maxWorkers: 3,
    sequence: { sequencer: SlowFirst },
    projects: mode === 'check' ? BEFORE_A_COMMIT : EVERYTHING,
  },
}));
