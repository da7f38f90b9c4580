import type { Command } from 'commander';
import type { DataFlags } from '#installation/configuration/configuration.ts';
import type { Endpoints } from '#installation/configuration/endpoints.ts';
import { openListener } from '#installation/listeners/listeners.ts';
import { type Installation, withInstallation } from '#installation/wiring/installation.ts';
import type { JobReport } from '#platform/jobs/scheduler.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { printJson } from '../terminal/output.ts';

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
