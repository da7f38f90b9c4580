import { existsSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';

const IN_MEMORY = '/dev/shm';

/** A container often has only 64 MiB there. */
const ENOUGH_BYTES = 2 * 1024 ** 3;

/** Where syncing a file costs nothing, or else the usual place for temporary files. */
export function memoryFolder() {
  if (!existsSync(IN_MEMORY)) return tmpdir();

  const { bavail, bsize } = statfsSync(IN_MEMORY);
  return bavail * bsize >= ENOUGH_BYTES ? IN_MEMORY : tmpdir();
}
