import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { SetupError } from '#platform/base/errors.ts';
import type { Configuration } from '../configuration/configuration.ts';
import { LAST_START } from '../configuration/last-start.ts';
import { RESTORED } from '../configuration/restored.ts';
import { CATALOGUE } from '../configuration/settings.ts';

export const SETTINGS = 'settings.json';
export const SETTINGS_SET_ASIDE = 'settings.from-backup.json';
export const UNFINISHED = 'restore-unfinished';
export const FAILING_JOBS = 'failing-jobs';

/** What any backup may hold. */
export const OPEN_ENTRIES = ['ca.pem', 'revoked', LAST_START];

/** The settings are among these because they can hold keys and passwords. */
export const SECRET_ENTRIES = ['keys', SETTINGS];

/** No backup copies these. The mails are in clear. */
export const OTHER_ENTRIES = [
  'databases',
  'mail',
  'endpoints.json',
  FAILING_JOBS,
  SETTINGS_SET_ASIDE,
  UNFINISHED,
  RESTORED,
];

/** The files in and below these entries, as paths from the folder with `/` in them. */
export function filesIn(folder: string, entries: string[]): string[] {
  return entries.flatMap((entry) => {
    const stats = statSync(join(folder, entry), { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats?.isFile() ? [entry] : [];

    const below = readdirSync(join(folder, entry)).map((name) => `${entry}/${name}`);
    return filesIn(folder, below.sort());
  });
}

/** The operator's own files and folders, by the setting that names each. */
export function namedFiles({ given, dataFolder }: Configuration): [name: string, path: string][] {
  return CATALOGUE.flatMap(({ name, isFile }): [string, string][] => {
    const path = given.get(name)?.value;
    if (!isFile || typeof path !== 'string') return [];

    return path.startsWith(join(dataFolder, 'keys') + sep) ? [] : [[name, path]];
  });
}

export function refuseUnfinished(dataFolder: string): void {
  if (!existsSync(join(dataFolder, UNFINISHED))) return;

  throw new SetupError(
    'unfinished-restore',
    `A restore into ${dataFolder} was cut off. Run "befund erase" on it, and restore again.`,
  );
}
