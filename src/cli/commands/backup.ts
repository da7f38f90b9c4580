import { createHash, randomUUID } from 'node:crypto';
import { createWriteStream, existsSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Command } from 'commander';
import {
  type Configuration,
  configureCommand,
  type DataFlags,
} from '#installation/configuration/configuration.ts';
import { CATALOGUE } from '#installation/configuration/settings.ts';
import { backUp } from '#installation/recovery/backup.ts';
import { namedFiles, SECRET_ENTRIES } from '#installation/recovery/data-folder.ts';
import { counted, showProgress } from '#installation/recovery/progress.ts';
import { systemClock } from '#platform/base/clock.ts';
import { SetupError } from '#platform/base/errors.ts';
import { cannot } from '#platform/store.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { asTable } from '../terminal/output.ts';

type Flags = DataFlags & { withKeys?: true };

const HELP = `
The server may be running. FILE must not exist yet; - writes to standard output.

Example:
  befund backup /mnt/backups/monday.befund`;

export function addTo(program: Command): void {
  withDataFlags(program.command('backup <file>'))
    .description("save this data folder's databases into one file")
    .option('--with-keys', 'add the keys and settings.json: whoever has the file can then read it')
    .addHelpText('after', HELP)
    .action(save);
}

async function save(file: string, flags: Flags): Promise<void> {
  const configuration = configureCommand(flags);
  const isPiped = file === '-';
  const hash = createHash('sha256');

  if (!isPiped && existsSync(file)) throw new SetupError('file', `${file} exists already.`);
  if (isPiped && process.stdout.isTTY) throw new SetupError('file', 'Pipe the backup somewhere.');

  async function* hashed(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      hash.update(chunk);
      yield chunk;
    }
  }

  const write = (chunks: AsyncIterable<Buffer>): Promise<void> =>
    isPiped
      ? pipeline(hashed(chunks), process.stdout, { end: false })
      : viaDraft(file, (draft) => pipeline(hashed(chunks), draft));

  const withKeys = flags.withKeys ?? false;
  const options = { withKeys, now: systemClock.now(), progress: showProgress() };
  const counts = await backUp(configuration, write, options).catch((cause: unknown) => {
    throw cannot('make the backup', cause);
  });

  const say = isPiped ? console.error : console.log;
  const rows = [...counts].map(([service, count]) => [service, counted(count, 'row')]);

  say(`Saved${isPiped ? '' : ` in ${resolve(file)}`}:\n${asTable(rows, '  ')}`);
  say(`SHA-256: ${hash.digest('hex')}\n`);
  say(adviceOn(configuration, flags));
}

/** A file under the wanted name is always a whole backup. */
async function viaDraft(file: string, fill: (draft: Writable) => Promise<void>): Promise<void> {
  const draft = `${file}.${randomUUID()}.tmp`;

  try {
    await fill(createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true }));
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

function adviceOn(configuration: Configuration, { withKeys, settings }: Flags): string {
  const { dataFolder, given } = configuration;
  const secrets = withKeys ? [] : SECRET_ENTRIES.map((entry) => join(dataFolder, entry));

  const apart = [
    ...secrets.filter((path) => existsSync(path)),
    ...(settings ? [resolve(settings)] : []),
    ...namedFiles(configuration).map(([, path]) => path),
    ...CATALOGUE.filter(({ name }) => name.endsWith('.keys') && given.has(name)).map(
      ({ name, variable }) => `the value of ${name} (${variable})`,
    ),
  ];

  return [
    withKeys
      ? 'The backup holds the key files. Whoever gets it can read everything in it.'
      : 'The backup holds no keys, and is of no use without them.',
    ...(apart.length > 0 ? ['Keep a copy of these, apart from it:'] : []),
    ...apart.map((item) => `  ${item}`),
  ].join('\n');
}
