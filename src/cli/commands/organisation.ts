import type { Command } from 'commander';
import type { DataFlags } from '#installation/configuration/configuration.ts';
import { withPart } from '#installation/wiring/one-part.ts';
import { founding, type ListedOrganisation } from '#services/centre/1-setup/staff/organisations.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { checkedValues } from '../terminal/flag-values.ts';
import { asTable, printJson } from '../terminal/output.ts';

interface AddFlags extends DataFlags {
  admin: string;
  adminName: string;
  address: string;
  site?: string;
  timeZone: string;
}

const EXAMPLE = `
The link is also mailed, if a mail server is set. "befund staff reset" makes a new one.

Example:
  befund organisation add "Apotheke am Dom" --address "Domplatz 2, 50667 Köln" \\
    --admin ada@dom.example --admin-name "Ada Albers"`;

export function addTo(program: Command): void {
  const group = program
    .command('organisation')
    .description('manage the organisations that run test centres here');

  withDataFlags(group.command('add <name>'))
    .description('found an organisation, and print the one-time link for its first admin')
    .requiredOption('--admin <email>', "the admin's e-mail address")
    .requiredOption('--admin-name <name>', "the admin's name")
    .requiredOption('--address <address>', 'the address of its first site')
    .option('--site <name>', "the name of that site (default: the organisation's)")
    .option('--time-zone <zone>', 'the time zone of that site', 'Europe/Berlin')
    .addHelpText('after', EXAMPLE)
    .action(add);

  withDataFlags(group.command('list'))
    .description('list the organisations with their admins')
    .option('--json', 'print JSON')
    .action(async (flags: DataFlags & { json?: true }) => {
      const all = await withPart(flags, 'centre', ({ centre }) => centre.listOrganisations());

      if (flags.json) printJson(all);
      else console.log(all.length > 0 ? tableOf(all) : 'There is no organisation yet.');
    });
}

async function add(organisationName: string, flags: AddFlags): Promise<void> {
  const { admin, adminName, address, timeZone } = flags;
  const site = { name: flags.site ?? organisationName, address, timeZone };

  const given = checkedValues(
    founding,
    { organisationName, site, name: adminName, email: admin },
    {
      organisationName: 'The name',
      'site.name': flags.site === undefined ? 'The name' : '--site',
      'site.address': '--address',
      'site.timeZone': '--time-zone',
      name: '--admin-name',
      email: '--admin',
    },
  );

  console.log(await withPart(flags, 'centre', ({ centre }) => centre.addOrganisation(given)));
}

function tableOf(organisations: ListedOrganisation[]): string {
  const rows = organisations.map(({ name, training, foundedAt, sites, staff, admins }) => [
    training ? `${name} (training)` : name,
    foundedAt.slice(0, 10),
    String(sites),
    String(staff),
    admins.join(', '),
  ]);

  return asTable([['Name', 'Founded', 'Sites', 'Staff', 'Admins'], ...rows]);
}
