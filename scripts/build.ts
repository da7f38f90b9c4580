/** Builds the server and the web apps into an empty `dist`. */

import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { bundleCommand } from './bundle-command.ts';

rmSync('dist', { recursive: true, force: true });

// Through a shell, which finds the compiler's launcher on Windows too.
execFileSync('tsc -p tsconfig.build.json', { shell: true, stdio: 'inherit' });
await bundleCommand();
cpSync('src/locales', 'dist/locales', { recursive: true, filter: (path) => !path.endsWith('.ts') });
chmodSync('dist/cli/main.js', 0o755);
writeFileSync('dist/package.json', `${JSON.stringify(scopeOfDist(), null, 2)}\n`);

for (const name of ['portal', 'app', 'hotline']) {
  await build({ configFile: `web/${name}/vite.config.ts` });
}

/** A `#` name is looked up in the nearest `package.json`, so in `dist` it leads to built files. */
function scopeOfDist(): object {
  const { type, sideEffects, imports } = JSON.parse(readFileSync('package.json', 'utf8'));

  const built = Object.entries<string>(imports)
    .filter(([, source]) => source.startsWith('./src/'))
    .map(([name, source]) => [name, source.replace('./src/', './').replace(/\.ts$/, '.js')]);

  return { type, sideEffects, imports: Object.fromEntries(built) };
}
