import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { type Command, Option } from 'commander';
import { DateTime } from 'luxon';
import { systemClock } from '#platform/base/clock.ts';
import { codeOf, reasonOf, SetupError } from '#platform/base/errors.ts';
import { MAX_FILE_BYTES } from '#services/centre/2-record/roster/limits.ts';
import { inWords } from '#services/centre/2-record/roster/messages.ts';
import {
  CODE_PAGES,
  DATE_ORDERS,
  NAME_ORDERS,
  type ReadingOptions,
} from '#services/centre/2-record/roster/options.ts';
import { readRoster } from '#services/centre/2-record/roster/read.ts';
import { type Fault, firstOfEach, type Notice } from '#services/centre/2-record/roster/remarks.ts';
import { printJson } from '../terminal/output.ts';

const EXAMPLE = `
The list is CSV or xlsx, with German or English headings for name and birth date.
What was assumed or left out goes to standard error.

Example:
  befund roster check residents.xlsx`;

export function addTo(program: Command): void {
  const choice = (flags: string, what: string, choices: readonly string[]): Option =>
    new Option(flags, what).choices(choices);

  program
    .command('roster')
    .description('work with lists of people, without a server')
    .command('check <file>')
    .description('print as JSON the people that the portal would import, or name the faults')
    .addOption(choice('--date-order <order>', 'of dates such as 01/02/1990', DATE_ORDERS))
    .addOption(choice('--name-order <order>', 'of whole names without a comma', NAME_ORDERS))
    .addOption(choice('--encoding <name>', 'of a CSV file that is not Unicode', CODE_PAGES))
    .addHelpText('after', EXAMPLE)
    .action(check);
}

async function check(path: string, options: ReadingOptions): Promise<void> {
  const today = DateTime.fromJSDate(systemClock.now()).toFormat('yyyy-MM-dd');
  const { people, faults, notices } = await readRoster(await readStart(path), today, options);

  if (faults.length > 0) {
    throw new SetupError('roster', `Nothing would be imported from ${path}:\n${listed(faults)}`);
  }

  if (notices.length > 0) console.error(listed(notices));
  printJson(people);
}

/** Reads one byte past the limit: enough to refuse a file, however large. */
async function readStart(path: string): Promise<Buffer> {
  try {
    return await buffer(createReadStream(path, { end: MAX_FILE_BYTES }));
  } catch (cause) {
    const reasons: Record<string, string> = {
      ENOENT: 'there is no such file',
      EISDIR: 'it is a folder',
    };
    const reason = reasons[codeOf(cause) ?? ''] ?? reasonOf(cause);

    throw new SetupError('file', `Cannot read the list ${path}: ${reason}.`, { cause });
  }
}

function listed(remarks: (Fault | Notice)[]): string {
  const lines = firstOfEach(remarks).map(inWords);
  const more = remarks.length - lines.length;

  return [...lines, ...(more > 0 ? [`… and ${more} more like these.`] : [])].join('\n');
}
