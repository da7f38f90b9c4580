import { ClientError } from '../../../client/errors.ts';
import { createPartnerClient, type PartnerClient } from '../../../client/partner.ts';
import { SetupError } from '../../../platform/errors.ts';
import { readSmallFile, readTextFile } from '../../../platform/files.ts';
import type { CentreSettings } from '../settings.ts';

/**
 * A client of another operator's result server, if the settings name one. Its certificate is
 * loaded here, so that a fault stops the start and not the first result.
 */
export function otherResultServer(settings: CentreSettings): PartnerClient | undefined {
  const { resultServerUrl: url, resultServerCert, resultServerPfx } = settings;
  if (!url) return undefined;

  try {
    return createPartnerClient({
      url,
      cert: readPem(resultServerCert, 'centre.resultServerCert'),
      key: readPem(settings.resultServerKey ?? resultServerCert, 'centre.resultServerKey'),
      pfx: resultServerPfx ? readSmallFile(resultServerPfx, 'centre.resultServerPfx') : undefined,
      ca: readPem(settings.resultServerCa, 'centre.resultServerCa'),
      passphrase: settings.resultServerPassphrase,
    });
  } catch (cause) {
    if (!(cause instanceof ClientError)) throw cause;

    throw new SetupError(
      'result-server',
      `Cannot use the certificate for ${url}. ${cause.message}`,
      { cause },
    );
  }
}

/** PEM that was pasted from a mail often has its lines indented. */
function readPem(path: string | undefined, setting: string): string | undefined {
  return path && readTextFile(path, setting).replace(/^[^\S\n]+|[^\S\n]+$/gm, '');
}
