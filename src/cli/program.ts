import { Command } from 'commander';
import { VERSION } from '../platform/package.ts';
import { addJobsCommands } from './commands/jobs.ts';
import { addKeysCommands } from './commands/keys.ts';
import { addLinkCommands } from './commands/link.ts';
import { addPeerCommands } from './commands/peers.ts';
import { addSettingsCommand } from './commands/settings.ts';
import { addStaffCommands } from './commands/staff.ts';
import { addUpCommand } from './commands/up.ts';

export function createProgram(): Command {
  const program = new Command('befund')
    .description("Takes a rapid-test result from the test centre's desk to the person's phone.")
    .version(VERSION)
    .showHelpAfterError('Add --help to see how to use this command.');

  addUpCommand(program);
  addPeerCommands(program);
  addStaffCommands(program);
  addLinkCommands(program);
  addJobsCommands(program);
  addSettingsCommand(program);
  addKeysCommands(program);

  return program;
}
