import { type Command, InvalidArgumentError } from 'commander';
import type { DataFlags } from '#installation/configuration/configuration.ts';

export function withDataFlags(command: Command): Command {
  return command
    .option('--data <dir>', 'the data folder (default: $BEFUND_DATA, or ./befund-data)')
    .option('--settings <file>', 'a JSON settings file (default: settings.json in the data folder)')
    .option('--set <name=value>', 'one setting; may be repeated', addAssignment);
}

function addAssignment(text: string, earlier: DataFlags['set'] = []): DataFlags['set'] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!name || value === undefined) throw new InvalidArgumentError('Write it as name=value.');

  return [...earlier, [name, value]];
}
