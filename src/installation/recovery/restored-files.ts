import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '#platform/base/errors.ts';
import { readSmallFile } from '#platform/base/files.ts';
import { LAST_START } from '../configuration/last-start.ts';
import { damaged } from './backup-format.ts';
import {
  filesIn,
  OPEN_ENTRIES,
  SECRET_ENTRIES,
  SETTINGS,
  SETTINGS_SET_ASIDE,
} from './data-folder.ts';

/** Contents by their paths in the data folder. */
export type Files = Map<string, Uint8Array>;

export function secretsIn(folder: string): Files {
  if (filesIn(folder, ['keys']).length === 0) {
    throw new SetupError('file', `${folder} has no folder "keys" with files in it`);
  }

  return new Map(filesIn(folder, SECRET_ENTRIES).map((path) => [path, contentOf(folder, path)]));
}

/** Says which files a restore will write. It replaces none. */
export function planFiles(dataFolder: string, offered: Files): Files {
  const files: Files = new Map();
  if (!offered.has(LAST_START)) throw damaged(`it lacks ${LAST_START}`);

  for (const [path, content] of offered) {
    if (!isOurs(path)) throw damaged('it names a file that no data folder has');

    const isThere = existsSync(join(dataFolder, path));
    if (isThere && contentOf(dataFolder, path).equals(content)) continue;

    if (path === SETTINGS && (isThere || namesDatabase(content))) {
      files.set(SETTINGS_SET_ASIDE, content);
    } else if (isThere) {
      throw new SetupError('not-empty', `${join(dataFolder, path)} exists, with other content`);
    } else {
      files.set(path, content);
    }
  }

  return files;
}

function isOurs(path: string): boolean {
  const steps = path.split(/[/\\]/);

  return (
    [...OPEN_ENTRIES, ...SECRET_ENTRIES].includes(steps[0] ?? '') &&
    steps.every((step) => !['', '.', '..'].includes(step) && !step.includes('\0'))
  );
}

/** Such settings would lead the restored server to the database that was saved. UTF-16 counts. */
function namesDatabase(settings: Uint8Array): boolean {
  return Buffer.from(settings.filter((byte) => byte !== 0)).includes('database"');
}

function contentOf(folder: string, path: string): Buffer {
  return readSmallFile(join(folder, path), 'the file');
}
