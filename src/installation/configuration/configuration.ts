import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Clock } from '#platform/base/clock.ts';
import { SetupError } from '#platform/base/errors.ts';
import type { Log } from '#platform/base/log.ts';
import { merge, resolveSettings } from '#platform/settings/resolve.ts';
import { fromEnvironment, fromFile, fromValues, type Layer } from '#platform/settings/sources.ts';
import type { Endpoints } from './endpoints.ts';
import { checkDatabases, readLastStart } from './last-start.ts';
import { ALL_PARTS, type Part } from './parts.ts';
import { CATALOGUE, type Settings, settingsSchema } from './settings.ts';

/** The flags of every command that works on an installation. */
export interface DataFlags {
  data?: string;
  settings?: string;
  set?: [name: string, value: string][];
}

export interface Configuration {
  dataFolder: string;
  settings: Settings;

  /** The services of this data folder. */
  parts: Part[];

  /** The values that were given, as opposed to defaults. */
  given: Layer;
}

export interface Surroundings extends Configuration {
  clock: Clock;
  log: Log;
}

/** For a start: the file, then the environment, then the flags. `own` holds the command's own. */
export function configureStart(
  flags: DataFlags,
  own: object = {},
  env = process.env,
): Configuration {
  return configure(flags, env, new Map(), fromValues(CATALOGUE, Object.entries(own), 'a flag'));
}

/** For a command beside the server: what the server was started with holds unless it is overridden. */
export function configureCommand(
  flags: DataFlags,
  env = process.env,
): Configuration & { endpoints: Endpoints } {
  const dataFolder = dataFolderOf(flags, env);
  const lastStart = readLastStart(dataFolder);

  if (!lastStart) {
    throw new SetupError(
      'no-installation',
      `${dataFolder} holds no installation. Name its folder with --data, or run "befund up" first.`,
    );
  }

  const remembered = fromValues(CATALOGUE, Object.entries(lastStart.settings), 'the last start');
  const { parts, endpoints } = lastStart;

  return { ...configure(flags, env, remembered, new Map()), parts, endpoints };
}

function configure(
  flags: DataFlags,
  env: NodeJS.ProcessEnv,
  remembered: Layer,
  own: Layer,
): Configuration {
  const dataFolder = dataFolderOf(flags, env);
  const usualFile = join(dataFolder, 'settings.json');
  const file = flags.settings ?? (existsSync(usualFile) ? usualFile : undefined);

  const given = merge(
    file ? fromFile(CATALOGUE, file) : new Map(),
    remembered,
    fromEnvironment(CATALOGUE, env),
    fromValues(CATALOGUE, flags.set ?? [], '--set'),
    own,
  );

  const settings = resolveSettings(settingsSchema, given);
  checkDatabases(dataFolder, settings);

  return { dataFolder, settings, given, parts: ALL_PARTS };
}

function dataFolderOf(flags: DataFlags, env: NodeJS.ProcessEnv): string {
  return resolve(flags.data ?? (env.BEFUND_DATA || 'befund-data'));
}
