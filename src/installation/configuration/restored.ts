/** A restore leaves the databases as they were saved, so it tells the centre by a file. */

import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFileSafely } from '#platform/base/files.ts';

export const RESTORED = 'just-restored';

export function markRestored(dataFolder: string): void {
  writeFileSafely(join(dataFolder, RESTORED), '');
}

/** The mark goes only once `tell` has succeeded. */
export async function passOnRestore(dataFolder: string, tell: () => Promise<void>): Promise<void> {
  const file = join(dataFolder, RESTORED);
  if (!existsSync(file)) return;

  await tell();
  rmSync(file, { force: true });
}
