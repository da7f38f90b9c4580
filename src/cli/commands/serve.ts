import type { Command } from 'commander';
import { PARTS, toPart } from '#installation/configuration/parts.ts';
import { asTable } from '../terminal/output.ts';
import { run, type StartFlags, withStartFlags } from '../terminal/starting.ts';

const HELP = `
Services:
${asTable(Object.entries(PARTS), '  ')}

Give each process a data folder of its own. "befund service add" admits one to another.

Examples:
  befund serve results --data results
  befund service add verification --data results --out verification/keys/remote
  befund serve verification --data verification --port 7410 \\
    --set remote.results=https://127.0.0.1:7404`;

export function addTo(program: Command): void {
  withStartFlags(program.command('serve <services...>'))
    .description('run some of the services, which reach the others over mutual TLS')
    .addHelpText('after', HELP)
    .action((names: string[], flags: StartFlags) => run([...new Set(names.map(toPart))], flags));
}
