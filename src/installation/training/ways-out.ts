import { SetupError } from '#platform/base/errors.ts';
import type { Configuration } from '../configuration/configuration.ts';

/** These lead to someone who cannot be asked whether they are in training too. */
export function refuseWaysOut({ settings, dataFolder }: Configuration): void {
  const { centre, certificates, reissuing } = settings;

  const ways = [
    ['centre.resultServerUrl', centre.resultServerUrl, "reach another operator's server"],
    ['certificates.signerUrl', certificates.signerUrl, 'get a signature that others trust'],
    ['reissuing.signer', reissuing.signer, 'get a signature that others trust'],
  ];

  for (const [name, value, harm] of ways) {
    if (!value) continue;

    throw new SetupError(
      'training',
      `${dataFolder} is for training, so it cannot use ${name}: what is made here would ${harm}. ` +
        'Leave the setting out, or begin a real installation in a new folder, without --demo.',
    );
  }
}
