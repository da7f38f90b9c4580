import { type FederationService, openFederation } from '#services/warnings/federation/index.ts';
import type { TanSource } from '#services/warnings/ground/context.ts';
import { openWarnings, type WarningsService } from '#services/warnings/index.ts';
import { type Core, optionsOf } from './core.ts';

/** Federation always goes over the wire, even to its own installation's gateway. */
export async function wireWarnings(
  core: Core,
): Promise<{ warnings: WarningsService; federation: FederationService }> {
  const verification = core.verificationFor('warnings');

  const tans: TanSource = {
    async reserveTan(tan) {
      const { reserved } = await verification.reserve({ tan });

      return reserved && { ...reserved, expiresAt: new Date(reserved.expiresAt) };
    },
  };

  const ports = { tans, training: core.settings.demo };
  const warnings = core.keep(await openWarnings(optionsOf(core, 'warnings'), ports));
  const federation = core.keep(
    await openFederation(optionsOf(core, 'federation'), {
      border: warnings.federation,
      training: ports.training,
    }),
  );

  return { warnings, federation };
}
