import { z } from 'zod';
import { before, hours } from '#protocol/lib/time.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { instant } from '../../0-ground/fields.ts';
import { requireSite } from '../../1-setup/organisations/sites.ts';
import { summariesOf } from './summaries.ts';
import { testSummary } from './views.ts';

const MAX_OPEN = 500;
const MAX_FINISHED = 50;
const FINISHED_FOR = hours(24);

export const board = z.object({
  now: instant.describe("The server's time, so that the timers of all desks agree."),
  open: z.array(testSummary).describe(`The oldest first, at most ${MAX_OPEN}.`),
  finished: z.array(testSummary).describe(`The newest ${MAX_FINISHED} of the last 24 hours.`),
});

/** What all desks of a site see. */
export async function readBoard(
  centre: Centre,
  actor: Actor,
  siteId: string,
): Promise<z.output<typeof board>> {
  const { db, clock } = centre;
  await requireSite(db.read, actor, siteId);

  const atSite = db.read.selectFrom('tests').selectAll().where('site_id', '=', siteId);
  const open = atSite
    .where('finished_at', 'is', null)
    .where('cancelled_at', 'is', null)
    .orderBy('sampled_at')
    .limit(MAX_OPEN);
  const finished = atSite
    .where('finished_at', '>', before(clock.now(), FINISHED_FOR).getTime())
    .orderBy('finished_at', 'desc')
    .limit(MAX_FINISHED);

  return {
    now: clock.now().toISOString(),
    open: await summariesOf(centre, await open.execute()),
    finished: await summariesOf(centre, await finished.execute()),
  };
}
