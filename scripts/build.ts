/** Builds the server and the web apps into an empty `dist`. */

import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { build } from 'vite';

rmSync('dist', { recursive: true, force: true });

// Through a shell, which finds the compiler's launcher on Windows too.
execFileSync('tsc -p tsconfig.build.json', { shell: true, stdio: 'inherit' });
chmodSync('dist/cli/main.js', 0o755);

for (const name of ['portal', 'app', 'hotline']) {
  await build({ configFile: `web/${name}/vite.config.ts` });
}
