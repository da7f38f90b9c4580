import type { Outlet } from '../../2-record/test-record/events.ts';
import { askToTell } from '../tasks/tasks.ts';
import { cancelDeliveries, mayHaveArrived, queueDelivery } from './queue.ts';

export const deliveryOutlet: Outlet = {
  async resultSaved({ centre, tx, test, resultId }) {
    await cancelDeliveries(tx, test.id);
    if (test.link) return queueDelivery(centre, tx, resultId);

    // Without consent nothing may be sent, though the phone may be showing the earlier result.
    if (await mayHaveArrived(tx, test.id)) await askToTell(centre, tx, test.id);
  },

  async consentWithdrawn({ centre, tx, test }) {
    if ((await cancelDeliveries(tx, test.id)) > 0) await askToTell(centre, tx, test.id);
  },
};
