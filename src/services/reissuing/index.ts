/** Renews and extends vaccination and recovery certificates. It has no database, and keeps none. */

import { join } from 'node:path';
import { openDocumentSigner } from '#platform/document-signer.ts';
import { NO_JOBS } from '#platform/jobs/none.ts';
import type { Service, ServiceOptions } from '#platform/service.ts';
import type { ReissuingPorts } from './reissue.ts';
import { reissueRoute } from './routes.ts';
import type { ReissuingSettings } from './settings.ts';

export interface ReissuingService extends Service {
  /** The signer's X.509 certificate in DER, which wallets and doors must trust. */
  signerCertificate: Uint8Array;
}

export async function openReissuing(
  { settings, dataFolder, clock }: ServiceOptions<ReissuingSettings>,
  { training, ...ports }: ReissuingPorts & { training: boolean },
): Promise<ReissuingService> {
  const signer = await openDocumentSigner({
    file: settings.signer ?? join(dataFolder, 'keys', 'reissuing-signer.pem'),
    name: 'Befund reissuing',
    country: 'DE',
    types: ['vaccination', 'recovery'],
    training,
    clock,
  });

  return {
    signerCertificate: signer.certificate,
    routes: { public: [reissueRoute({ ...ports, settings, clock, signer })] },
    jobs: NO_JOBS,
    close: async () => undefined,
  };
}
