import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { DataFlags } from '#installation/configuration/configuration.ts';
import { filesOf } from '#installation/remote/client.ts';
import { type Provider, providersFor } from '#installation/remote/providers.ts';
import { type Installation, withInstallation } from '#installation/wiring/installation.ts';
import { SetupError } from '#platform/base/errors.ts';
import { writeFileSafely } from '#platform/base/files.ts';
import { CALLING_SERVICES, type CallingService } from '#platform/peers/tables.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { asTable, peerRow } from '../terminal/output.ts';

const HELP = `
SERVICE is one of ${CALLING_SERVICES.join(', ')}. Run this with the data folder of
the results or verification service that it calls. Its certificate opens only its own calls.
Put the files into keys/remote in its data folder, and start it again.`;

export function addTo(program: Command): void {
  const group = program
    .command('service')
    .description('admit the services that other processes run');

  withDataFlags(group.command('add <service>'))
    .description('admit a service, or give it a further certificate')
    .requiredOption('--out <folder>', 'where to write its files')
    .addHelpText('after', HELP)
    .action((name: string, flags: DataFlags & { out: string }) =>
      withInstallation(flags, (installation) => admit(installation, toCaller(name), flags.out)),
    );

  withDataFlags(group.command('list'))
    .description('list who is admitted, and until when')
    .action((flags: DataFlags) => withInstallation(flags, list));

  withDataFlags(group.command('revoke <service>'))
    .description('shut a service out at once, with all its certificates')
    .action((name: string, flags: DataFlags) =>
      withInstallation(flags, async (installation) => {
        const caller = toCaller(name);

        for (const provider of requireProviders(installation, caller)) {
          await installation[provider].admissions.revoke(caller, peerName(caller));
        }

        console.log(`${caller} is shut out.`);
      }),
    );
}

function toCaller(name: string): CallingService {
  const caller = CALLING_SERVICES.find((known) => known === name);
  if (caller) return caller;

  const hint = 'A centre is admitted with "befund partner add".';
  throw new SetupError('service', `SERVICE must be one of ${CALLING_SERVICES.join(', ')}. ${hint}`);
}

function peerName(caller: CallingService): string {
  return `Befund ${caller}`;
}

function servedProviders({ parts }: Installation, caller: CallingService): Provider[] {
  return providersFor(caller).filter((provider) => parts.includes(provider));
}

function requireProviders(installation: Installation, caller: CallingService): Provider[] {
  const served = servedProviders(installation, caller);
  if (served.length > 0) return served;

  const wanted = providersFor(caller).join(' and ');
  throw new SetupError(
    'not-served',
    `${caller} calls ${wanted}, which this data folder does not serve.`,
  );
}

/** Admits first: a file that replaces an earlier one must hold a certificate that works. */
async function admit(
  installation: Installation,
  caller: CallingService,
  folder: string,
): Promise<void> {
  const { authority } = installation;

  for (const provider of requireProviders(installation, caller)) {
    const { admissions } = installation[provider];
    const { cert, key } = await authority.issueClient(peerName(caller));
    const [known] = await admissions.list(caller);
    const files = filesOf({ caller, provider, folder });

    await admissions[known && known.status !== 'revoked' ? 'renew' : 'add'](
      caller,
      peerName(caller),
      cert,
    );
    writeFileSafely(files.identity, cert + key);
    writeFileSafely(files.ca, authority.cert, 0o644);

    console.log(`${caller} is admitted to ${provider}. Its files are in ${resolve(folder)}.`);
  }
}

async function list(installation: Installation): Promise<void> {
  const rows = [['Calls', 'Service', 'Status', 'Expires']];

  for (const caller of CALLING_SERVICES) {
    for (const provider of servedProviders(installation, caller)) {
      const peers = await installation[provider].admissions.list(caller);

      rows.push(...peers.map((peer) => [provider, ...peerRow({ ...peer, name: caller })]));
    }
  }

  console.log(asTable(rows));
}
