import type { Command } from 'commander';
import type { JobReport } from '../../platform/jobs/scheduler.ts';
import { type DataFlags, withDataFlags } from '../configuration.ts';
import type { Endpoints } from '../endpoints.ts';
import { type Installation, withInstallation } from '../installation.ts';
import { openListener } from '../listeners.ts';
import { printJson } from '../output.ts';

export function addTo(program: Command): void {
  const jobs = program.command('jobs').description('work with the background jobs');

  withDataFlags(jobs.command('run'))
    .description('run every job once, now, and print what each did')
    .addHelpText('after', '\nThe server runs them on its own. It may be running or not.')
    .action(async (flags: DataFlags) => {
      const reports = await withInstallation(flags, runJobs);

      printJson(reports);
      if (reports.some((report) => 'error' in report)) process.exitCode = 1;
    });
}

/** Opens a partner port of its own: with the server down, deliveries would use up their retries. */
async function runJobs(installation: Installation, endpoints: Endpoints): Promise<JobReport[]> {
  const hasResults = installation.parts.includes('results');
  const listener = hasResults
    ? await openListener(installation, 'partner', { host: '127.0.0.1', port: 0 })
    : undefined;
  const reports: JobReport[] = [];
  endpoints.partner = listener?.url;

  try {
    for (const { jobs } of installation.services) reports.push(...(await jobs.runAll()));
    return reports;
  } finally {
    await listener?.close();
  }
}
