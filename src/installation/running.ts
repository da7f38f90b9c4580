import type { Command } from 'commander';
import { welcome } from '#cli/terminal/welcome.ts';
import { systemClock } from '#platform/base/clock.ts';
import { createLog } from '#platform/base/log.ts';
import { configureStart, type DataFlags, withDataFlags } from './configuration/configuration.ts';
import { removeEndpoints, writeEndpoints } from './configuration/endpoints.ts';
import { writeLastStart } from './configuration/last-start.ts';
import type { Part } from './configuration/parts.ts';
import { refuseUnfinished } from './recovery/data-folder.ts';
import { warnOfExpiry } from './recovery/expiry-warnings.ts';
import { noteFailingJobs } from './recovery/failing-jobs.ts';
import { startServer } from './server.ts';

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
    .option('--demo', 'add a training organisation and print its sign-ins')
    .option('--database <url>', 'a PostgreSQL URL (default: SQLite files in the data folder)');
}

/** Serves until the process is told to stop. */
export async function run(
  parts: Part[],
  { port, host, demo, database, ...flags }: StartFlags,
): Promise<void> {
  const configuration = { ...configureStart(flags, { port, host, demo, database }), parts };
  refuseUnfinished(configuration.dataFolder);

  const log = createLog(configuration.settings.logLevel);
  const stopping = stopSignal();

  const server = await startServer({ ...configuration, clock: systemClock, log });

  const watches = [warnOfExpiry(server.installation), noteFailingJobs(server.installation)];

  try {
    writeLastStart(configuration, server.endpoints);
    console.log(await welcome(server));

    for (const { jobs } of server.installation.services) jobs.start();
    writeEndpoints(configuration.dataFolder, server.endpoints);
    log.info('ready');

    log.info({ signal: await stopping }, 'stopping');
  } finally {
    removeEndpoints(configuration.dataFolder);
    await Promise.all(watches.map((end) => end()));
    await server.stop();
  }

  log.info('stopped');
}

/** Stays attached: under npm, one Ctrl-C arrives twice, and the second must not cut the first short. */
function stopSignal(): Promise<string> {
  return new Promise((resolve) => {
    process.on('SIGINT', resolve);
    process.on('SIGTERM', resolve);
  });
}
