import type { CentreService } from '#services/centre/index.ts';
import type { CertificatesService } from '#services/certificates/index.ts';
import type { HotlineService } from '#services/hotline/index.ts';
import type { ResultsService } from '#services/results/index.ts';
import type { VerificationService } from '#services/verification/index.ts';

/** Those that this process serves. */
interface Services {
  centre?: CentreService;
  results?: ResultsService;
  verification?: VerificationService;
  certificates?: CertificatesService;
  hotline?: HotlineService;
}

/** Voids what release 0.1.0 made in training beside real data. It can be repeated after a crash. */
export async function voidTraining(services: Services): Promise<void> {
  const { centre, results, verification, certificates, hotline } = services;
  const labId = await centre?.trainingLabId();
  const teleTanHours = (await hotline?.trainingHours()) ?? [];

  // First, because it tells the training's tests by their results.
  await verification?.voidTraining({ labId, teleTanHours });
  if (!labId) return;

  await centre?.closeTraining();
  await certificates?.revokeAllOf(labId);
  await results?.voidResultsOf(labId);
}
