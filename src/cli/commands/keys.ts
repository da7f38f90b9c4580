import type { Command } from 'commander';
import { configureCommand, type DataFlags } from '#installation/configuration/configuration.ts';
import { showProgress } from '#installation/recovery/progress.ts';
import { changeKeys, type KeyStep } from '#installation/recovery/rotation.ts';
import { systemClock } from '#platform/base/clock.ts';
import { generateKeys } from '#platform/encryption/keyring.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { asTable } from '../terminal/output.ts';

const STEPS: [KeyStep, description: string][] = [
  ['rotate', 'add a key, and seal every stored value with it'],
  ['reseal', 'finish a rotation that was cut off'],
  ['retire', 'give up the earlier keys, once no value needs them'],
];

export function addTo(program: Command): void {
  const keys = program.command('keys').description('work with storage keys');

  keys
    .command('new')
    .description(
      'print new keys for one service, to give it from the environment at its first start',
    )
    .addHelpText('after', '\nExample:\n  befund keys new   # keep it as BEFUND_RESULTS_KEYS')
    .action(() => console.log(generateKeys()));

  for (const [step, description] of STEPS) {
    withDataFlags(keys.command(`${step} [service...]`))
      .description(description)
      .addHelpText(
        'after',
        '\nWithout a SERVICE, all of the data folder. The server may be running.',
      )
      .action((names: string[], flags: DataFlags) => change(step, names, flags));
  }
}

async function change(step: KeyStep, names: string[], flags: DataFlags): Promise<void> {
  const caller = { clock: systemClock, progress: showProgress() };
  const outcomes = await changeKeys(configureCommand(flags), { step, names }, caller);

  console.log(asTable(outcomes.map(({ service, text }) => [service, text])));

  if (outcomes.some(({ isDone }) => !isDone)) {
    process.exitCode = 1;
  } else if (step !== 'retire') {
    console.log('\nRenew your copy of the keys now. Then run "befund keys retire".');
  }
}
