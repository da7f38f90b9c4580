import type { Command } from 'commander';
import { ALL_PARTS } from '#installation/configuration/parts.ts';
import { run, type StartFlags, withStartFlags } from '../terminal/starting.ts';

const EXAMPLES = `
The first start creates the databases, keys and certificate authority. Once it is ready, the
server writes its addresses to endpoints.json in the data folder. Logs go to standard error.

Examples:
  befund up --demo
  befund up --data /var/lib/befund --set operator.name="Gesundheitsamt Musterstadt"`;

export function addTo(program: Command): void {
  withStartFlags(program.command('up'))
    .description('run the portal, the app and every server in one process')
    .addHelpText('after', EXAMPLES)
    .action((flags: StartFlags) => run(ALL_PARTS, flags));
}
