import { join } from 'node:path';
import { z } from 'zod';
import { SetupError } from '#platform/base/errors.ts';
import { readJsonFile, writeJsonFile } from '#platform/base/files.ts';
import type { Configuration } from './configuration.ts';
import { type Endpoints, endpointsSchema } from './endpoints.ts';
import { ALL_PARTS } from './parts.ts';
import { CATALOGUE, databaseOf, SERVICE_NAMES, type Settings } from './settings.ts';

export const LAST_START = 'last-start.json';

const lastStart = z.object({
  /** Without the secret ones. */
  settings: z.record(z.string(), z.unknown()),
  engines: z.record(z.string(), z.enum(['SQLite', 'PostgreSQL'])),
  parts: z.array(z.enum(ALL_PARTS)),
  endpoints: endpointsSchema,
});

type LastStart = z.output<typeof lastStart>;

/** Notes how the server was started, so that a command needs no more than `--data`. */
export function writeLastStart(
  { dataFolder, settings, given, parts }: Configuration,
  endpoints: Endpoints,
): void {
  const values = CATALOGUE.filter(({ name, isSecret }) => given.has(name) && !isSecret).map(
    ({ name }) => [name, given.get(name)?.value],
  );
  writeJsonFile(fileIn(dataFolder), {
    settings: Object.fromEntries(values),
    engines: enginesOf(settings),
    parts,
    endpoints,
  });
}

/** After a restore, the note is that of the backup, whose databases may have been others. */
export function adoptLastStart({ dataFolder, settings }: Configuration): void {
  const note = readLastStart(dataFolder);
  const endpoints = { ...note?.endpoints, ca: join(dataFolder, 'ca.pem') };

  writeJsonFile(fileIn(dataFolder), { ...note, engines: enginesOf(settings), endpoints });
}

export function readLastStart(dataFolder: string): LastStart | undefined {
  return readJsonFile(fileIn(dataFolder), lastStart);
}

/** A forgotten URL would otherwise open a new, empty database without a word. */
export function checkDatabases(dataFolder: string, settings: Settings): void {
  const engines = readLastStart(dataFolder)?.engines ?? {};

  for (const service of SERVICE_NAMES) {
    const engine = engines[service];
    if (!engine || engine === engineOf(databaseOf(settings, service))) continue;

    const remedy =
      engine === 'SQLite' ? 'Leave out the database URL' : 'Give its URL, as in BEFUND_DATABASE';

    throw new SetupError(
      'other-database',
      `The ${service} service keeps its data in ${engine}. ${remedy}. ` +
        `To move the data, see "befund restore --help". To begin anew, delete ${fileIn(dataFolder)}.`,
    );
  }
}

function enginesOf(settings: Settings): LastStart['engines'] {
  return Object.fromEntries(
    SERVICE_NAMES.map((service) => [service, engineOf(databaseOf(settings, service))]),
  );
}

function engineOf(url: string | undefined): LastStart['engines'][string] {
  return url ? 'PostgreSQL' : 'SQLite';
}

function fileIn(dataFolder: string): string {
  return join(dataFolder, LAST_START);
}
