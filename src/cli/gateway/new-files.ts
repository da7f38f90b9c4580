import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '#platform/base/errors.ts';
import { writeFileSafely } from '#platform/base/files.ts';

/**
 * Writes files that must not exist yet, and takes them back unless `then` succeeds. In this order,
 * nobody is admitted whose key was never saved.
 */
export async function writeNewFiles(
  folder: string,
  files: Record<string, string>,
  then?: () => Promise<void>,
): Promise<void> {
  const paths = Object.keys(files).map((name) => join(folder, name));
  const existing = paths.find((path) => existsSync(path));
  if (existing) throw new SetupError('file-exists', `${existing} exists. Choose another place.`);

  try {
    for (const [name, content] of Object.entries(files)) {
      writeFileSafely(join(folder, name), content, name.endsWith('key.pem') ? 0o600 : 0o644);
    }

    await then?.();
  } catch (error) {
    for (const path of paths.filter((written) => existsSync(written))) rmSync(path);
    throw error;
  }
}
