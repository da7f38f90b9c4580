import { type CertificatesService, openCertificates } from '../../services/certificates/index.ts';
import { type Core, optionsOf } from './core.ts';

export function wireCertificates(core: Core): Promise<CertificatesService> {
  const { results, verification, settings } = core;

  return openCertificates(optionsOf(core, 'certificates'), {
    resultOfToken: verification.resultForService,
    resultOfKey: results.resultForApp,
    corrections: results.corrections,
    resultDays: settings.results.redeemAfterDays,
    claimLabId: results.claimLabId,
    labIdsLeft: results.labIdsLeft,
    partners: results.admissions,
    services: verification.admissions,
    training: settings.demo,
  });
}
