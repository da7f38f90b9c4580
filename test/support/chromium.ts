import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const ON_MACOS = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** Finds the browser once for the whole run: `CHROMIUM`, an installed one, or the bundled one. */
export default async function setup(project) {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const installed = process.env.CHROMIUM ?? [...onPath, ON_MACOS].find((path) => existsSync(path));

  const folder = mkdtempSync(join(tmpdir(), 'befund-chromium-'));

  project.provide('chromium', installed ? { executablePath: installed } : await bundled(folder));
  return () => rmSync(folder, { recursive: true });
}

/** For Linux. Its libraries and fonts come along, so the machine needs none. */
async function bundled(folder) {
  const { default: chromium } = await import('@sparticuz/chromium');
  const libraries = readFileSync('node_modules/@sparticuz/chromium/bin/al2023.tar.br');

  execFileSync('tar', ['-x', '-C', folder], { input: brotliDecompressSync(libraries) });

  return {
    executablePath: await chromium.executablePath(),
    env: { LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: join(tmpdir(), 'fonts') },
  };
}
