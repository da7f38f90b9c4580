import { readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { codeOf, SetupError } from '#platform/base/errors.ts';
import { tablesOf } from '#platform/database/tables.ts';
import { type Caller, callTheRoll } from '#platform/encryption/roll-call.ts';
import { schemaOf } from '#platform/store.ts';
import { type Bucket, bucketOf } from '#services/warnings/distribution/bucket.ts';
import type { WarningTables } from '#services/warnings/ground/context.ts';
import type { Configuration } from '../configuration/configuration.ts';
import { databaseOf } from '../configuration/settings.ts';
import { namedFiles, OPEN_ENTRIES, OTHER_ENTRIES, SECRET_ENTRIES } from './data-folder.ts';
import { type BareDatabase, withDatabases } from './databases.ts';
import { counted } from './progress.ts';

const NOT_PERMITTED = '42501';

interface Options extends Caller {
  keepBucket: boolean;

  /** Is shown what will go, and throws unless the operator agrees. */
  confirm(items: string[]): Promise<void>;
}

/** Gives what it left alone. The folder goes last, so that a run that fails can be repeated. */
export async function erase(configuration: Configuration, options: Options): Promise<string[]> {
  const { dataFolder, settings } = configuration;
  const bucket = options.keepBucket ? undefined : bucketOf(settings.warnings);

  async function eraseOutside(databases: BareDatabase[]): Promise<string[]> {
    const warnings = databases.find(({ service }) => service === 'warnings');
    const schemas = databases.filter(({ db }) => db.engine === 'postgres');
    await refuseRunning(databases, options);

    await options.confirm([
      `the databases, keys, mails and settings in ${dataFolder}`,
      ...schemas.map(({ service }) => {
        const place = placeOf(databaseOf(settings, service));

        return `the schema ${schemaOf(service)} in PostgreSQL at ${place}`;
      }),
      ...(warnings && bucket ? [`the published files in ${bucket.url}`] : []),
    ]);

    // The answer may have taken a while.
    await refuseRunning(databases, options);

    const buckets = warnings ? await emptyBucket(warnings, bucket, options) : [];
    for (const database of schemas) await dropSchema(database);

    return buckets.map((url) => `the published files in ${url}`);
  }

  const buckets = await withDatabases(configuration, eraseOutside, { mayBeAbsent: true });

  // Only what Befund puts there: the folder may be someone's home.
  for (const entry of [...SECRET_ENTRIES, ...OTHER_ENTRIES, ...OPEN_ENTRIES]) {
    rmSync(join(dataFolder, entry), { recursive: true, force: true });
  }

  const others = readdirSync(dataFolder).map((name) => join(dataFolder, name));
  const named = namedFiles(configuration).map(([, path]) => path);
  if (others.length === 0) removeFolder(dataFolder);

  return [...new Set([...others, ...named, ...buckets])];
}

/** Asks the databases, and so also finds a replica on another machine. */
async function refuseRunning(databases: BareDatabase[], caller: Caller): Promise<void> {
  const answers = databases.map(async ({ service, db }) => {
    const hasRoll = (await tablesOf(db)).some(({ name }) => name === 'key_holders');

    return hasRoll && (await callTheRoll(db.withTables(), caller)).length > 0 ? [service] : [];
  });

  const running = (await Promise.all(answers)).flat();
  if (running.length === 0) return;

  const message = `Nothing was erased: a server is running (${running.join(', ')}). Stop it first.`;
  throw new SetupError('running', message);
}

/** Gives the other buckets that files were ever sent to. */
async function emptyBucket(
  { db }: BareDatabase,
  bucket: Bucket | undefined,
  { progress }: Caller,
): Promise<string[]> {
  const { read } = db.withTables<WarningTables>();
  const objects = await read.selectFrom('bucket_objects').select(['bucket', 'path']).execute();
  const own = objects.filter((object) => object.bucket === bucket?.url);

  for (const [index, { path }] of own.entries()) {
    progress(`Bucket: ${index} of ${counted(own.length, 'file')}`);
    await bucket?.remove(path, new AbortController().signal);
  }

  return objects.map((object) => object.bucket).filter((url) => url !== bucket?.url);
}

async function dropSchema({ service, db }: BareDatabase): Promise<void> {
  const tables = sql.join((await tablesOf(db)).map(({ name }) => sql.id(name)));
  await db.write(({ tx }) => sql`drop table ${tables} cascade`.execute(tx));

  try {
    await db.write(({ tx }) => tx.schema.dropSchema(schemaOf(service)).cascade().execute());
  } catch (error) {
    // An administrator made it, and it is empty now.
    if (codeOf(error) !== NOT_PERMITTED) throw error;
  }
}

/** Without the password. */
function placeOf(url = ''): string {
  if (!URL.canParse(url)) return 'the given URL';

  const { host, pathname } = new URL(url);
  return host + pathname;
}

function removeFolder(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It is empty. A mount point, or a folder in another's, cannot be removed.
  }
}
