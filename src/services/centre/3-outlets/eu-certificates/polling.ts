import type { PartnerClient } from '#client/partner.ts';
import { ClientError } from '#client/wire/errors.ts';
import type { Counts } from '#platform/jobs/scheduler.ts';
import { seconds } from '#protocol/lib/time.ts';
import type { Centre } from '../../0-ground/context.ts';
import { issueCertificates, openLabs } from './issuing.ts';
import { dueRevocations, revokeCertificates } from './revoking.ts';

const PAUSE = seconds(5);
const PAUSE_AFTER_FAILURE = seconds(60);

export interface Polling {
  isDue(): Promise<boolean>;
  run(server: PartnerClient, signal: AbortSignal): Promise<Counts>;
}

/** The server cannot call the centre, so the centre asks while any test could earn a certificate. */
export function certificatePolling(centre: Centre): Polling {
  const { clock, log } = centre;
  let dueAt = 0;
  let isFailing = false;

  return {
    isDue: async () =>
      clock.elapsed() >= dueAt &&
      ((await openLabs(centre)).length > 0 || (await dueRevocations(centre)).length > 0),

    async run(server, signal): Promise<Counts> {
      // Results must not queue up behind a certificate server that does not answer.
      if (isFailing && clock.elapsed() < dueAt) return {};

      try {
        const revoked = await revokeCertificates(centre, server);
        const certificates = await issueCertificates(centre, server, signal);

        isFailing = false;
        dueAt = clock.elapsed() + PAUSE;
        return { revoked, certificates };
      } catch (error) {
        isFailing = true;
        dueAt = clock.elapsed() + PAUSE_AFTER_FAILURE;
        if (!(error instanceof ClientError)) throw error;

        log.warn({ code: error.code, status: error.status }, 'cannot reach the certificate server');
        return {};
      }
    },
  };
}
