import { existsSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import type { Command } from 'commander';
import { configureStart, type DataFlags } from '#installation/configuration/configuration.ts';
import { SETTINGS, SETTINGS_SET_ASIDE, UNFINISHED } from '#installation/recovery/data-folder.ts';
import { counted, showProgress } from '#installation/recovery/progress.ts';
import { type Restored, restore } from '#installation/recovery/restore.ts';
import { reasonOf, SetupError } from '#platform/base/errors.ts';
import { cannot } from '#platform/store.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { asTable } from '../terminal/output.ts';

type Flags = DataFlags & { database?: string; keysFrom?: string };

const HELP = `
The data folder and the database must be new. A FILE of - reads standard input.

To move from SQLite to PostgreSQL, stop the server, and run:
  befund backup - --data old | befund restore - --data new --keys-from old --database URL`;

export function addTo(program: Command): void {
  withDataFlags(program.command('restore <file>'))
    .description('fill a new data folder from a backup, or move to PostgreSQL')
    .option('--database <url>', 'the PostgreSQL URL to restore into (default: SQLite files)')
    .option('--keys-from <dir>', 'copy keys/ and settings.json from this folder')
    .addHelpText('after', HELP)
    .action(async (file: string, { database, keysFrom, ...flags }: Flags) => {
      const configuration = configureStart(flags, { database });
      const { dataFolder } = configuration;
      let source: Readable | undefined;

      try {
        source = file === '-' ? process.stdin : (await open(file)).createReadStream();
        const options = { keysFrom, progress: showProgress() };

        report(dataFolder, await restore(configuration, source, options));
      } catch (cause) {
        if (existsSync(join(dataFolder, UNFINISHED))) throw cannot('finish the restore', cause);

        const reason = reasonOf(cause)
          .replace(/^Cannot/, 'cannot')
          .replace(/\.$/, '');
        throw new SetupError('restore', `Nothing was restored: ${reason}.`, { cause });
      } finally {
        source?.destroy();
      }
    });
}

function report(dataFolder: string, { createdAt, counts, missing }: Restored): void {
  const rows = [...counts].map(([service, count]) => [service, counted(count, 'row')]);
  const setAside = join(dataFolder, SETTINGS_SET_ASIDE);
  const isSetAside = existsSync(setAside);
  const wanted = missing.filter((path) => !(isSetAside && path === SETTINGS));

  console.log(`Restored the state of ${createdAt.toISOString()} into ${dataFolder}:`);
  console.log(asTable(rows, '  '));

  if (isSetAside) {
    console.log(`\nThe earlier settings are in ${setAside}, and not in force.`);
    console.log(`Take what you need into ${SETTINGS}, but not the URL of the earlier database.`);
  }

  if (wanted.length > 0) {
    console.log('\nBefore you start the server, put back these files from your copy of the keys:');
    console.log(wanted.map((path) => `  ${join(dataFolder, path)}`).join('\n'));
  }
}
