/** The DCC server: has test certificates signed that it cannot read, and publishes what to trust. */

import { createScheduler } from '#platform/jobs/scheduler.ts';
import type { Service, ServiceOptions } from '#platform/service.ts';
import { openSignedFiles, type SignedFiles } from '#platform/signed-files/index.ts';
import { findFile } from '#platform/signed-files/shelf.ts';
import { openStore } from '#platform/store.ts';
import { TRUST_FILES } from '#protocol/certificates/routes.ts';
import type { CertificatePorts, Certificates, CertificateTables } from './ground/context.ts';
import type { CertificatesSettings } from './ground/settings.ts';
import { appRoutes } from './issuing/app-routes.ts';
import { partnerRoutes } from './issuing/partner-routes.ts';
import { correctionsJob, revokeAllOf } from './issuing/revoking.ts';
import { certificatesLayout } from './layout.ts';
import { retentionJob } from './retention.ts';
import { openSigner } from './signer/open.ts';
import { signerRoutes } from './signer/routes.ts';
import { type Trust, trustOf } from './trust/administration.ts';
import { FILE_PATTERNS, publish, publishingJob } from './trust/publishing.ts';

export interface CertificatesService extends Service {
  trust: Trust;
  files: SignedFiles;
  revokeAllOf(labId: string): Promise<void>;

  /** Of the signer in use, in DER. */
  signerCertificate: Uint8Array;
}

export async function openCertificates(
  options: ServiceOptions<CertificatesSettings>,
  ports: CertificatePorts,
): Promise<CertificatesService> {
  const { settings, clock, log } = options;
  const signer = await openSigner(options, ports);

  const store = await openStore<CertificateTables>(
    'certificates',
    options,
    certificatesLayout.migrations,
  );

  try {
    const files = await openSignedFiles(store, { service: 'certificates', clock, log });

    return await serviceOf({ ...store, clock, log, settings, ports, signer, files });
  } catch (error) {
    await store.db.close();
    throw error;
  }
}

async function serviceOf(certificates: Certificates): Promise<CertificatesService> {
  const { db, clock, log, settings, signer, files } = certificates;
  const trust = trustOf(certificates);

  // This also publishes what the settings or a new release changed. Earlier signers stay listed.
  await trust.addSigners([signer.certificate]);

  const hasRevocations = await findFile(files.store.db.read, TRUST_FILES.revocations);
  if (!hasRevocations) await publish(certificates, 'revocations');

  const jobs = [correctionsJob, retentionJob, publishingJob].map((job) => job(certificates));

  return {
    trust,
    files,
    signerCertificate: signer.certificate,
    revokeAllOf: (labId) => revokeAllOf(certificates, labId),
    routes: {
      public: [appRoutes(certificates), files.routes(FILE_PATTERNS)],
      partner: [partnerRoutes(certificates)],
      internal: settings.offerSigner ? [signerRoutes(certificates)] : [],
    },
    jobs: createScheduler({ db: db.withTables(), clock, log, jobs }),
    close: db.close,
  };
}
