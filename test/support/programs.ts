import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of these names on the `PATH`, or else the first of the other places that exists. */
export function findProgram(names: string[], elsewhere: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = folders.flatMap((folder) => names.map((name) => join(folder, name)));

  return [...onPath, ...elsewhere].find((path) => existsSync(path));
}
