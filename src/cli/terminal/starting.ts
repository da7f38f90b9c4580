import type { Command } from 'commander';
import { configureStart, type DataFlags } from '#installation/configuration/configuration.ts';
import type { Part } from '#installation/configuration/parts.ts';
import { serve } from '#installation/serving.ts';
import { withDataFlags } from './data-flags.ts';
import { welcome } from './welcome.ts';

export interface StartFlags extends DataFlags {
  port?: string;
  host?: string;
  demo?: true;
  database?: string;
}

export function withStartFlags(command: Command): Command {
  return withDataFlags(command)
    .option('--port <n>', 'the first of six ports; 0 takes free ones (default: 7400)')
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option('--demo', 'make a new installation one for training, for good')
    .option('--database <url>', 'a PostgreSQL URL (default: SQLite files in the data folder)');
}

export function run(parts: Part[], flags: StartFlags): Promise<void> {
  const { port, host, demo, database, ...others } = flags;
  const configuration = { ...configureStart(others, { port, host, demo, database }), parts };

  return serve(configuration, async (server) => console.log(await welcome(server)));
}
