import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const ON_BOTH_DATABASES = ['{src,test}/**/*.db.test.ts', 'test/services/**/*.test.ts'];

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
  return { test: { name, isolate: false, ...limits, ...test } };
}

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      project('unit', {
        include: ['{src,web}/**/*.test.ts', 'test/*.test.ts', 'test/released/*.test.ts'],
        exclude: ON_BOTH_DATABASES,
      }),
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
    ],
  },
});
