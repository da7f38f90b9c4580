import type { Command } from 'commander';
import type { DataFlags } from '#installation/configuration/configuration.ts';
import { withPart } from '#installation/wiring/one-part.ts';
import { SetupError } from '#platform/base/errors.ts';
import type { FederationService } from '#services/warnings/federation/index.ts';
import type { FederationStatus } from '#services/warnings/federation/status.ts';
import { withDataFlags } from '../terminal/data-flags.ts';
import { asTable, printJson } from '../terminal/output.ts';

export function addTo(program: Command): void {
  const group = program
    .command('federation')
    .description("watch this country's exchange of exposure keys with a gateway");

  withDataFlags(group.command('status'))
    .description('show how far uploads and downloads have come; exits 1 if something is wrong')
    .option('--json', 'print JSON')
    .action(async (flags: DataFlags & { json?: true }) => {
      const status = await withFederation(flags, (federation) => federation.status());

      if (flags.json) printJson(status);
      else console.log(asTable(rowsOf(status)));

      if (status.refusedBatches.length > 0 || status.tasks.some(({ failure }) => failure)) {
        process.exitCode = 1;
      }
    });

  withDataFlags(group.command('refetch'))
    .description('fetch the last 14 days again, as after you stop ignoring a country')
    .action(async (flags: DataFlags) => {
      await withFederation(flags, (federation) => federation.refetch());

      console.log('The next download starts from the earliest batch. No key is stored twice.');
    });
}

function withFederation<Result>(
  flags: DataFlags,
  work: (federation: FederationService) => Promise<Result>,
): Promise<Result> {
  return withPart(flags, 'warnings', async ({ federation, settings }) => {
    if (settings.federation.gatewayUrl) return work(federation);

    throw new SetupError(
      'no-gateway',
      'This installation has joined no gateway. Set federation.gatewayUrl and federation.credentials.',
    );
  });
}

function rowsOf(status: FederationStatus): string[][] {
  return [
    ['Country', status.country],
    ['Gateway', status.gateway ?? ''],
    ['Keys waiting', String(status.waitingKeys)],
    ['Last batch', status.lastBatch ?? 'none yet'],
    ...status.tasks.map(({ name, succeededAt, failure }) => [
      `Last ${name} run`,
      failure ? `failed: ${failure}` : (succeededAt?.toISOString() ?? 'none yet'),
    ]),
    ...status.refusedBatches.map(({ tag, reason }) => [`Refused in ${tag}`, reason ?? '']),
  ];
}
