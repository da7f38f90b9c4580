import type { Command } from 'commander';
import { configureCommand, type DataFlags } from '#installation/configuration/configuration.ts';
import { examine } from '#installation/recovery/doctor.ts';
import { counted, showProgress } from '#installation/recovery/progress.ts';
import { systemClock } from '#platform/base/clock.ts';
import { VERSION } from '#platform/base/package.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { asTable, printJson } from '../terminal/output.ts';

export function addTo(program: Command): void {
  withDataFlags(program.command('doctor'))
    .description('check databases, keys, files, disk, jobs and certificates')
    .option('--json', 'print the findings as JSON')
    .addHelpText('after', '\nIt changes nothing. The exit status is 1 if it finds a fault.')
    .action(async (flags: DataFlags & { json?: true }) => {
      const configuration = configureCommand(flags);
      const options = { now: systemClock.now(), progress: showProgress() };
      const findings = await examine(configuration, options);

      const count = (wanted: string): number =>
        findings.filter(({ state }) => state === wanted).length;

      if (count('fault') > 0) process.exitCode = 1;
      if (flags.json) return printJson(findings);

      console.log(
        `Befund ${VERSION} on Node ${process.versions.node}, ${configuration.dataFolder}\n`,
      );
      console.log(asTable(findings.map(({ state, subject, text }) => [state, subject, text])));
      console.log(
        `\n${counted(count('fault'), 'fault')}, ${counted(count('warning'), 'warning')}.`,
      );
    });
}
