import type { Command } from 'commander';
import type { DataFlags } from '#installation/configuration/configuration.ts';
import { withPart } from '#installation/wiring/one-part.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { printJson } from '../terminal/output.ts';
import { addSigningKeyCommands } from './signing-keys.ts';

export function addTo(program: Command): void {
  const command = program.command('warnings').description('look after the published warnings');

  withDataFlags(command.command('status'))
    .description('print how far publishing has come, and what is waiting')
    .action(async (flags: DataFlags) => {
      printJson(await withPart(flags, 'warnings', ({ warnings }) => warnings.status()));
    });

  withDataFlags(command.command('upload'))
    .description('send every file to the bucket again, for when it has lost some')
    .action(async (flags: DataFlags) => {
      const reports = await withPart(flags, 'warnings', async ({ warnings }) => {
        await warnings.doubtBucket();
        return warnings.jobs.runAll();
      });

      printJson(reports);
      if (reports.some((report) => 'error' in report)) process.exitCode = 1;
    });

  addSigningKeyCommands(command, ({ warnings }) => warnings.files);
}
