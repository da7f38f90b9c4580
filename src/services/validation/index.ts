/** Checks a traveller's certificate for a booking provider, who learns only the verdict. */

import { readCertificateFile } from '#platform/certificate-file.ts';
import { createScheduler } from '#platform/jobs/scheduler.ts';
import type { Service, ServiceOptions } from '#platform/service.ts';
import { openStore } from '#platform/store.ts';
import { fingerprintOf, publishedKeyOf } from '#protocol/tickets/identity.ts';
import { callbackJob } from './callbacks.ts';
import type { Validation, ValidationPorts, ValidationTables } from './context.ts';
import { openKey } from './keys.ts';
import { validationLayout } from './layout.ts';
import { providerRoutes } from './provider-routes.ts';
import { retentionJob } from './retention.ts';
import type { ValidationSettings } from './settings.ts';
import { walletRoutes } from './wallet-routes.ts';

export interface ValidationService extends Service {
  /** What allow lists know it by. */
  fingerprint: string;
}

export async function openValidation(
  options: ServiceOptions<ValidationSettings>,
  ports: ValidationPorts,
): Promise<ValidationService> {
  const { settings, clock, log } = options;
  const pinned = settings.tlsCertificate && readCertificateFile(settings.tlsCertificate);

  const store = await openStore<ValidationTables>(
    'validation',
    options,
    validationLayout.migrations,
  );

  const signing = await openKey(store, 'signing', clock.now());
  const encryption = await openKey(store, 'encryption', clock.now());

  // The protocol demands a TLS certificate. A browser cannot see one, so there any will do.
  const tls = pinned ? publishedKeyOf(pinned.raw) : signing;
  const keys = { signing, encryption, tls };

  const validation: Validation = { ...store, ...ports, clock, settings, keys };
  const jobs = createScheduler({
    db: store.db.withTables(),
    clock,
    log,
    jobs: [callbackJob(validation), retentionJob(validation)],
  });

  return {
    fingerprint: fingerprintOf(tls),
    routes: { public: [walletRoutes(validation, jobs.wake), providerRoutes(validation)] },
    jobs,
    close: store.db.close,
  };
}
