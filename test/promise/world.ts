import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { minutes } from '#protocol/lib/time.ts';
import { testClock } from '../support/clock.ts';
import { MORNING, openCentre } from '../support/day.ts';
import { mailsIn } from '../support/mail.ts';
import { atWork, portalClient } from '../support/portal.ts';
import { otherOperator } from '../support/relay.ts';

/** A centre, a result server behind a line that can fail, and the mailboxes of both. */
export async function openWorld({ hasReceipts }) {
  const clock = testClock({ start: MORNING });
  const operator = await otherOperator({ clock, hasReceipts });

  const settings = { ...operator.settings, 'centre.bookingsPerHour': 100_000 };
  const site = { slotCapacity: 500, slotMinutes: 60, daysAhead: 0 };
  const centre = await openCentre({ clock, settings, site });

  // Its ports change with each restart.
  let { network } = centre;
  const place = {
    get endpoints() {
      return network.endpoints;
    },
  };

  const staff = await atWork(portalClient(place, centre.staff.cookie));

  return {
    clock,
    operator,
    hasReceipts,
    staff,
    visitor: portalClient(place),
    app: operator.network.app,
    form: await staff.newTest(),
    slot: (await centre.visitor.offer()).slots.at(-1).at,

    async restart() {
      network = await network.restart();
    },

    /** Gives the mails that have left since the last time. */
    async work(span = 0) {
      clock.advance(minutes(span));
      await staff.call('GET /api/session');
      await network.installation.centre.jobs.runAll().then(requireSuccess);

      const mails = await mailsIn(network);
      rmSync(join(network.storage.dataFolder, 'mail'), { recursive: true, force: true });
      return mails;
    },
  };
}

function requireSuccess(reports) {
  const failed = reports.find((report) => report.error);
  if (failed) throw new Error(`${failed.job}: ${failed.error}`);
}
