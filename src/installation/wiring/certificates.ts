import { type CertificatesService, openCertificates } from '#services/certificates/index.ts';
import { type Core, optionsOf } from './core.ts';

export async function wireCertificates(core: Core): Promise<CertificatesService> {
  const results = core.resultsFor('certificates');
  const verification = core.verificationFor('certificates');

  const certificates = await openCertificates(optionsOf(core, 'certificates'), {
    resultOfToken: (token) => verification.result({ token }),
    resultOfKey: (key) => results.result({ key }),
    corrections: {
      pending: (limit) => results.corrections({ limit }),
      settle: async (ids) => void (await results.settle({ ids })),
    },
    resultDays: core.settings.results.redeemAfterDays,
    claimLabId: async (partnerId, labId) => void (await results.claim({ partnerId, labId })),
    labIdsLeft: async (partnerId) => (await results.quota({ partnerId })).left,
    partners: { identify: async (fingerprint) => (await results.identify({ fingerprint })).peer },
    services: {
      identify: async (fingerprint) => (await verification.identify({ fingerprint })).peer,
    },
    training: core.settings.demo,
  });

  return core.keep(certificates);
}
