import { systemClock } from '#platform/base/clock.ts';
import { createLog } from '#platform/base/log.ts';
import type { Configuration } from './configuration/configuration.ts';
import { removeEndpoints, writeEndpoints } from './configuration/endpoints.ts';
import { writeLastStart } from './configuration/last-start.ts';
import { refuseUnfinished } from './recovery/data-folder.ts';
import { warnOfExpiry } from './recovery/expiry-warnings.ts';
import { noteFailingJobs } from './recovery/failing-jobs.ts';
import { type Server, startServer } from './server.ts';

/** Serves until the process is told to stop. `greet` runs once the ports are open. */
export async function serve(
  configuration: Configuration,
  greet: (server: Server) => Promise<void>,
): Promise<void> {
  refuseUnfinished(configuration.dataFolder);

  const log = createLog(configuration.settings.logLevel);
  const stopping = stopSignal();

  const server = await startServer({ ...configuration, clock: systemClock, log });

  const watches = [warnOfExpiry(server.installation), noteFailingJobs(server.installation)];

  try {
    writeLastStart(configuration, server.endpoints);
    await greet(server);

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
