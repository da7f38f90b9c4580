import { join } from 'node:path';
import { SetupError } from '#platform/base/errors.ts';
import type { CallingService } from '#platform/peers/tables.ts';
import type { Surroundings } from '../configuration/configuration.ts';
import type { Calls, Contract } from './calls.ts';
import { remoteCalls } from './client.ts';
import { RESULT_CALLS } from './results.ts';
import { VERIFICATION_CALLS } from './verification.ts';

/** The services that others call. */
export const CONTRACTS = { results: RESULT_CALLS, verification: VERIFICATION_CALLS };

export type Provider = keyof typeof CONTRACTS;

export function providersFor(caller: CallingService): Provider[] {
  return (['results', 'verification'] as const).filter((provider) =>
    Object.values<Contract[string]>(CONTRACTS[provider]).some(({ callers }) =>
      callers.includes(caller),
    ),
  );
}

/** Reaches a service that another process serves. `onClose` takes what ends the connections. */
export function reach<Name extends Provider>(
  { settings, dataFolder, log }: Surroundings,
  { caller, provider }: { caller: CallingService; provider: Name },
  onClose: (close: () => void) => void,
): Calls<(typeof CONTRACTS)[Name]> {
  const url = settings.remote[provider];

  if (!url) {
    const message = `${caller} needs ${provider}. Serve both, or set remote.${provider} to its internal URL.`;
    throw new SetupError('remote', message);
  }

  const folder = settings.remote.credentials ?? join(dataFolder, 'keys', 'remote');
  const link = { caller, provider, url, folder, log, training: settings.demo };
  const { calls, close } = remoteCalls(CONTRACTS[provider], link);

  onClose(close);
  return calls;
}
