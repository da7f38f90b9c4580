import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The same from `src` and from `dist`. */
const ROOT = new URL('../../../', import.meta.url);

export const VERSION: string = JSON.parse(
  readFileSync(new URL('package.json', ROOT), 'utf8'),
).version;

export function builtWebApp(name: 'portal' | 'app' | 'hotline'): string {
  return fileURLToPath(new URL(`dist/web/${name}`, ROOT));
}
