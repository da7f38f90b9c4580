import type { PartnerClient } from '#client/partner.ts';
import { ClientError } from '#client/wire/errors.ts';
import { minutes } from '#protocol/lib/time.ts';
import type { Centre } from '../../0-ground/context.ts';
import type { Code } from './queue.ts';
import type { Sighting } from './reconciling.ts';

/** A server that lacks receipts is asked again after this, in case it was updated. */
const ASK_AGAIN_AFTER = minutes(10);

/** With these, a server may well know the route. */
const PASSING = [401, 408, 429];

export interface Asker {
  /** Gives nothing if the server has no receipts. */
  withReceipts(server: PartnerClient, codes: Code[]): Promise<Sighting[] | undefined>;

  /** One code at a time, as every server answers it. */
  readBack(server: PartnerClient, code: Code): Promise<Sighting>;
}

/** Asks the result server what it holds. Both calls throw a `ClientError` if it does not say. */
export function createAsker({ clock }: Centre): Asker {
  let lacksUntil = Number.NEGATIVE_INFINITY;

  return {
    async withReceipts(server, codes) {
      if (clock.elapsed() < lacksUntil) return undefined;

      try {
        const receipts = await server.receipts(codes);

        return codes.map((code, index) => {
          const { outcome, uploads = 0, isFetched } = receipts[index] ?? {};
          const isThere = uploads > 0 || outcome === 'redeemed';

          return { code, seen: { outcome: isThere ? outcome : undefined, uploads, isFetched } };
        });
      } catch (error) {
        if (!knowsNoReceipts(asClientError(error))) throw error;

        lacksUntil = clock.elapsed() + ASK_AGAIN_AFTER;
        return undefined;
      }
    },

    async readBack(server, code) {
      const { outcome, labId } = await server.read(code);

      // "Pending" is the answer for an unknown code too. Only an upload has a lab id.
      return { code, seen: { outcome: outcome === 'pending' && !labId ? undefined : outcome } };
    },
  };
}

function knowsNoReceipts({ code, status = 0 }: ClientError): boolean {
  if (code === 'bad-answer' || status === 501) return true;

  return status >= 200 && status < 500 && !PASSING.includes(status);
}

export function asClientError(error: unknown): ClientError {
  if (error instanceof ClientError) return error;

  throw error;
}

/** Another operator's server may quote an id in its refusal, so its words stay out of the log. */
export function warnOf(
  { log }: Centre,
  { code, status, message }: ClientError,
  what: string,
  results?: number,
): void {
  log.warn({ code, status, reason: status === undefined ? message : undefined, results }, what);
}
