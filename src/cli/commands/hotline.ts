import type { Command } from 'commander';
import type { DataFlags } from '#installation/configuration/configuration.ts';
import { withPart } from '#installation/wiring/one-part.ts';
import { type ListedAccount, newAccount } from '#services/hotline/administration.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { checkedValues } from '../terminal/flag-values.ts';
import { asTable, printJson } from '../terminal/output.ts';

interface AddFlags extends DataFlags {
  name: string;
  events?: true;
}

const EXAMPLE = `
The link works once, for three days. Staff then sign in at /hotline of the portal.

Example:
  befund hotline add h.haas@amt.example --name "Hanna Haas" --events`;

export function addTo(program: Command): void {
  const group = program
    .command('hotline')
    .description('manage the hotline and health-office staff who issue teleTANs');

  withDataFlags(group.command('add <email>'))
    .description('add an account, and print the link for its password and authenticator')
    .requiredOption('--name <name>', "the staff member's name")
    .option('--events', 'also allow teleTANs for the hosts of events')
    .addHelpText('after', EXAMPLE)
    .action(add);

  withDataFlags(group.command('list'))
    .description('list the accounts, with the teleTANs that each issued in the last 90 days')
    .option('--json', 'print JSON')
    .action(async (flags: DataFlags & { json?: true }) => {
      const all = await withPart(flags, 'hotline', ({ hotline }) => hotline.listAccounts());

      if (flags.json) printJson(all);
      else console.log(all.length > 0 ? tableOf(all) : 'The hotline has no account yet.');
    });

  withDataFlags(group.command('reset <email>'))
    .description("void an account's password and authenticator, and print a link for new ones")
    .action(async (email: string, flags: DataFlags) => {
      console.log(await withPart(flags, 'hotline', ({ hotline }) => hotline.resetAccount(email)));
    });

  withDataFlags(group.command('revoke <email>'))
    .description('shut an account out at once')
    .action(async (email: string, flags: DataFlags) => {
      await withPart(flags, 'hotline', ({ hotline }) => hotline.revokeAccount(email));
      console.log(`${email} is shut out.`);
    });
}

async function add(email: string, flags: AddFlags): Promise<void> {
  const account = checkedValues(
    newAccount,
    { email, name: flags.name, types: flags.events ? ['TEST', 'EVENT'] : ['TEST'] },
    { email: 'The address', name: '--name' },
  );

  console.log(await withPart(flags, 'hotline', ({ hotline }) => hotline.addAccount(account)));
}

function tableOf(accounts: ListedAccount[]): string {
  const rows = accounts.map(({ name, email, types, training, status, issued }) => [
    training ? `${name} (training)` : name,
    email,
    types.join(', '),
    status,
    String(issued),
  ]);

  return asTable([['Name', 'E-mail', 'Types', 'Status', 'Issued'], ...rows]);
}
