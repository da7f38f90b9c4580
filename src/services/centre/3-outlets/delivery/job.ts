import type { PartnerClient } from '#client/partner.ts';
import type { Counts, Job } from '#platform/jobs/scheduler.ts';
import { seconds } from '#protocol/lib/time.ts';
import type { Centre } from '../../0-ground/context.ts';
import { createAsker } from './asking.ts';
import { comparisonErrand } from './comparing.ts';
import { endingErrand } from './endings.ts';
import { patiently } from './errands.ts';
import { dueDeliveries } from './queue.ts';
import { receiptErrand } from './receipts.ts';
import { transferAll } from './transfer.ts';

/** While results keep coming, receipts are asked for no more often than this. */
const RECEIPTS_WHEN_BUSY = seconds(1);

/** Whatever else needs the connection to the partner port. */
export interface Passenger {
  isDue(): Promise<boolean>;
  run(server: PartnerClient, signal: AbortSignal): Promise<Counts>;
}

/** All talk with the result server is one job, whose lease keeps all replicas to one connection (C7). */
export function deliveryJob(centre: Centre, passenger: Passenger): Job {
  const { clock } = centre;
  const asker = createAsker(centre);

  const comparing = patiently(centre, comparisonErrand(centre, asker));
  const ending = patiently(centre, endingErrand(centre));
  const asking = patiently(centre, receiptErrand(centre, asker));
  let askedAt = Number.NEGATIVE_INFINITY;

  async function runOn(server: PartnerClient, signal: AbortSignal): Promise<Counts> {
    const compared = await comparing.run(server, signal);
    const counts = await transferAll({ centre, server, asker, signal });
    const ended = await ending.run(server, signal);

    const isBusy = counts.delivered > 0 && clock.elapsed() - askedAt < RECEIPTS_WHEN_BUSY;
    const asked = isBusy ? 0 : await asking.run(server, signal);
    if (asked > 0) askedAt = clock.elapsed();

    return { ...counts, compared, ended, asked, ...(await passenger.run(server, signal)) };
  }

  return {
    name: 'deliver-results',

    async hasWork() {
      if ((await dueDeliveries(centre, 1)).length > 0) return true;

      for (const errand of [comparing, ending, asking, passenger])
        if (await errand.isDue()) return true;
      return false;
    },

    async run(signal) {
      const server = await centre.connect();

      try {
        return await runOn(server, signal);
      } finally {
        server.close();
      }
    },
  };
}
