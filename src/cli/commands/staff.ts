import type { Command } from 'commander';
import type { DataFlags } from '#installation/configuration/configuration.ts';
import { withPart } from '#installation/wiring/one-part.ts';
import { withDataFlags } from '../terminal/data-flags.ts';

export function addTo(program: Command): void {
  const staff = program.command('staff').description('help staff who cannot sign in');

  withDataFlags(staff.command('reset <email>'))
    .description("void an account's password and authenticator, and print a link for new ones")
    .action(async (email: string, flags: DataFlags) => {
      console.log(await withPart(flags, 'centre', ({ centre }) => centre.resetStaff(email)));
    });
}
