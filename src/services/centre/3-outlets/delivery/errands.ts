import type { PartnerClient } from '#client/partner.ts';
import { seconds } from '#protocol/lib/time.ts';
import type { Centre } from '../../0-ground/context.ts';
import { asClientError, warnOf } from './asking.ts';

/** Something that the centre does on the transfer's connection, besides uploading. */
export interface Errand {
  name: string;
  isDue(): Promise<boolean>;

  /** Says how many it handled, and throws a `ClientError` if the server fails it. */
  run(server: PartnerClient, signal: AbortSignal): Promise<number>;
}

const PAUSE_AFTER_FAILURE = seconds(30);

/** Results must not queue up behind an errand that goes unanswered, so one that fails rests. */
export function patiently(centre: Centre, errand: Errand): Errand {
  const { clock } = centre;
  let restsUntil = Number.NEGATIVE_INFINITY;

  return {
    name: errand.name,
    isDue: async () => clock.elapsed() >= restsUntil && errand.isDue(),

    async run(server, signal) {
      if (signal.aborted || clock.elapsed() < restsUntil) return 0;

      try {
        return await errand.run(server, signal);
      } catch (error) {
        warnOf(centre, asClientError(error), `cannot ask the result server for ${errand.name}`);
        restsUntil = clock.elapsed() + PAUSE_AFTER_FAILURE;
        return 0;
      }
    },
  };
}
