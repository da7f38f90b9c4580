import { build } from 'vite';

/**
 * Builds the `befund` command as a few files, because Node spends more time on finding and linking
 * hundreds of small modules than on running them. Dependencies stay where npm installs them.
 */
export async function bundleCommand(): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    ssr: { external: true },

    build: {
      ssr: true,
      target: 'node20',
      emptyOutDir: false,

      rolldownOptions: {
        input: {
          'cli/main': 'src/cli/main.ts',

          // As an entry it stays out of `cli/main.js`, from where its paths would lead astray.
          'platform/base/package': 'src/platform/base/package.ts',

          // Tests set the time of a process through this one.
          'platform/base/clock': 'src/platform/base/clock.ts',
        },

        // As deep as `platform/base`, whose modules find the package's files from their own place.
        output: { chunkFileNames: 'cli/parts/[name]-[hash].js' },
      },
    },
  });
}
