import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/storage.ts';

const INSTALLED = 'node_modules/better-sqlite3';

/**
 * Gives the environment in which an install takes the SQLite addon that this project already has.
 * Where it cannot download one, it would compile for two minutes. Another version still does.
 */
export function offerBuiltAddon() {
  const folder = scratchFolder();
  const { version } = JSON.parse(readFileSync(join(INSTALLED, 'package.json'), 'utf8'));

  const { versions, platform, arch } = process;
  const name = `better-sqlite3-v${version}-node-v${versions.modules}-${platform}-${arch}.tar.gz`;

  execFileSync('tar', ['-czf', join(folder, name), 'build/Release/better_sqlite3.node'], {
    cwd: INSTALLED,
  });

  return { npm_config_better_sqlite3_local_prebuilds: folder };
}
