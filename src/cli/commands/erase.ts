import { basename } from 'node:path';
import { createInterface } from 'node:readline';
import type { Command } from 'commander';
import { configureCommand, type DataFlags } from '#installation/configuration/configuration.ts';
import { erase } from '#installation/recovery/erase.ts';
import { showProgress } from '#installation/recovery/progress.ts';
import { systemClock } from '#platform/base/clock.ts';
import { SetupError } from '#platform/base/errors.ts';
import { withDataFlags } from '../terminal/data-flags.ts';

type Flags = DataFlags & { confirm?: string; keepBucket?: true };

export function addTo(program: Command): void {
  withDataFlags(program.command('erase'))
    .description("erase all of this data folder's data and keys, for good")
    .option('--confirm <words>', 'the words that it would ask you to type')
    .option('--keep-bucket', 'leave the S3 bucket alone, as after a move')
    .addHelpText('after', '\nStop the server and all its replicas first.')
    .action(async (flags: Flags) => {
      const configuration = configureCommand(flags);
      const words = `erase ${basename(configuration.dataFolder)}`;

      async function confirm(items: string[]): Promise<void> {
        console.error(`This erases, for good:\n${listed(items)}`);
        if ((flags.confirm ?? (await ask(`Type "${words}" to go on: `))).trim() === words) return;

        throw new SetupError('unconfirmed', `Nothing was erased: the words were not "${words}".`);
      }

      const left = await erase(configuration, {
        confirm,
        keepBucket: flags.keepBucket ?? false,
        clock: systemClock,
        progress: showProgress(),
      });

      console.log('Erased. These are yours to delete:');
      console.log(listed([...left, 'backups, copies of the keys, and logs']));
    });
}

function listed(items: string[]): string {
  return items.map((item) => `  ${item}`).join('\n');
}

async function ask(question: string): Promise<string> {
  const lines = createInterface({ input: process.stdin, terminal: false });
  process.stderr.write(question);

  try {
    for await (const line of lines) return line;
    return '';
  } finally {
    lines.close();
  }
}
