import { createPartnerClient, type PartnerClient } from '#client/partner.ts';
import { ClientError } from '#client/wire/errors.ts';
import { SetupError } from '#platform/base/errors.ts';
import { readSmallFile } from '#platform/base/files.ts';
import { readPemFile } from '#platform/tls/certificate-files.ts';
import type { CentreSettings } from '../../0-ground/settings.ts';

/** A server, and who vouches for it. */
export interface Target {
  url: string;
  ca?: string | undefined;
}

/** A client with the certificate of the installation's own centre. Default: of its own server. */
export type ConnectBuiltIn = (other?: Target) => Promise<PartnerClient>;

/**
 * Gives clients of the result and certificate servers that the settings name. Files are loaded
 * here, so that a fault stops the start and not the first result.
 */
export function connector(
  settings: CentreSettings,
  builtIn: ConnectBuiltIn | undefined,
): () => Promise<PartnerClient> {
  const { resultServerUrl, certificateServerUrl: url } = settings;
  const ca = readPem(settings.resultServerCa, 'centre.resultServerCa');
  const apart = url && {
    url,
    ca: readPem(settings.certificateServerCa, 'centre.certificateServerCa') ?? ca,
  };

  if (resultServerUrl) {
    const client = joined(
      issuedClient(settings, { url: resultServerUrl, ca }),
      apart ? issuedClient(settings, apart) : undefined,
    );

    return async () => client;
  }

  if (!builtIn)
    throw new SetupError('result-server', 'Serve results too, or set centre.resultServerUrl.');
  return async () => joined(await builtIn(), apart ? await builtIn(apart) : undefined);
}

function joined(results: PartnerClient, certificates = results): PartnerClient {
  return {
    ...certificates,
    upload: results.upload,
    read: results.read,
    receipts: results.receipts,

    close() {
      results.close();
      certificates.close();
    },
  };
}

/** With the certificate that the result server's operator issued. */
function issuedClient(settings: CentreSettings, target: Target): PartnerClient {
  const { resultServerCert, resultServerPfx } = settings;

  try {
    return createPartnerClient({
      ...target,
      cert: readPem(resultServerCert, 'centre.resultServerCert'),
      key: readPem(settings.resultServerKey ?? resultServerCert, 'centre.resultServerKey'),
      pfx: resultServerPfx ? readSmallFile(resultServerPfx, 'centre.resultServerPfx') : undefined,
      passphrase: settings.resultServerPassphrase,
    });
  } catch (cause) {
    if (!(cause instanceof ClientError)) throw cause;

    throw new SetupError(
      'result-server',
      `Cannot use the certificate for ${target.url}. ${cause.message}`,
      { cause },
    );
  }
}

function readPem(path: string | undefined, setting: string): string | undefined {
  return path && readPemFile(path, setting);
}
