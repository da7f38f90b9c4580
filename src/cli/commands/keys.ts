import type { Command } from 'commander';
import { generateKeys } from '../../platform/encryption/keyring.ts';

export function addTo(program: Command): void {
  program
    .command('keys')
    .description('work with storage keys')
    .command('new')
    .description(
      'print new keys for one service, to give it from the environment at its first start',
    )
    .addHelpText('after', '\nExample:\n  befund keys new   # keep it as BEFUND_RESULTS_KEYS')
    .action(() => console.log(generateKeys()));
}
