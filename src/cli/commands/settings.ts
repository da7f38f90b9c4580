import type { Command } from 'commander';
import { configureStart, type DataFlags } from '#installation/configuration/configuration.ts';
import { CATALOGUE } from '#installation/configuration/settings.ts';
import type { Setting } from '#platform/settings/catalogue.ts';
import type { Given } from '#platform/settings/sources.ts';
import { withDataFlags } from '../terminal/data-flags.ts';

export function addTo(program: Command): void {
  withDataFlags(program.command('settings'))
    .description('check the settings, and list each with the value that a start would use')
    .action((flags: DataFlags) => {
      const { given } = configureStart(flags);

      console.log(
        CATALOGUE.map((setting) => describe(setting, given.get(setting.name))).join('\n\n'),
      );
    });
}

function describe(setting: Setting, given: Given | undefined): string {
  const value =
    given && setting.isSecret ? '(secret)' : (given?.value ?? setting.defaultValue ?? '(not set)');
  const source = given ? `  (from ${given.source})` : '';

  return `${setting.name} = ${value}${source}\n  ${setting.description} [${setting.variable}]`;
}
