import { z } from 'zod';
import { days, milliseconds } from '#protocol/lib/time.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { id, plainDate } from '../../0-ground/fields.ts';
import { FINDINGS } from '../../0-ground/findings.ts';
import { note } from '../../0-ground/log/change.ts';
import { reason, setupOf } from '../../1-setup/organisations/setup.ts';
import { requireSite, type Site, sitesOpenTo } from '../../1-setup/organisations/sites.ts';
import type { Tally } from './tables.ts';
import { talliesOf } from './tallies.ts';

const MAX_DAYS = 3660;

export const countsQuery = z
  .object({
    from: plainDate.describe('The first day of sampling that counts.'),
    until: plainDate.describe('The last.'),
    siteId: id.optional().describe('Default: all of your sites.'),
  })
  .refine(({ from, until }) => from <= until, {
    path: ['until'],
    error: 'must not be before the start',
  })
  .refine(({ from, until }) => !(Date.parse(until) - Date.parse(from) >= days(MAX_DAYS)), {
    path: ['until'],
    error: `must be within ${MAX_DAYS} days of the start`,
  });

const figures = z.object({
  tests: z.int().describe('With a standing result, invalid ones included.'),
  negative: z.int(),
  positive: z.int(),
  invalid: z.int(),
  public: z.int().describe('Paid from the public purse, and so to be billed.'),
  self: z.int(),
});

const byReason = z.array(figures.extend({ id: z.string(), name: reason.shape.name }));

export const counts = z.object({
  total: figures,
  reasons: byReason,
  sites: z.array(figures.extend({ id, name: z.string(), reasons: byReason })),
  days: z.array(figures.extend({ day: z.string() })).describe('Only those with tests.'),
});

export type CountsQuery = z.output<typeof countsQuery>;
export type Figures = z.output<typeof figures>;

export interface SiteTallies {
  site: Site;
  days: { day: string; tallies: Tally[] }[];
}

/** Site by site, so that years of them are never in memory at once. */
export async function* talliesFor(
  centre: Centre,
  actor: Actor,
  query: CountsQuery,
): AsyncGenerator<SiteTallies> {
  const { read } = centre.db;
  const { siteId } = query;
  const sites = siteId ? [await requireSite(read, actor, siteId)] : await sitesOpenTo(read, actor);

  for (const site of sites) {
    yield { site, days: await talliesOf(centre, read, site.id, query) };

    // SQLite answers without yielding, and the desks must get their turn.
    await centre.clock.sleep(milliseconds(0));
  }
}

function none(): Figures {
  return { tests: 0, negative: 0, positive: 0, invalid: 0, public: 0, self: 0 };
}

/** Adds tallies to `sum`. */
export function figuresOf(tallies: Tally[], sum = none()): Figures {
  for (const tally of tallies) {
    for (const finding of FINDINGS) {
      sum[finding] += tally[finding];
      sum[tally.payer] += tally[finding];
      sum.tests += tally[finding];
    }
  }

  return sum;
}

export async function readCounts(
  centre: Centre,
  actor: Actor,
  query: CountsQuery,
): Promise<z.output<typeof counts>> {
  const { reasons } = await setupOf(centre.db.read, actor.organisationId);
  const total = none();
  const ofDay = new Map<string, Figures>();
  const ofReason = new Map<string, Figures>();
  const sites = [];

  const named = (sums: Map<string, Figures>): z.output<typeof byReason> =>
    reasons.map(({ id, name }) => ({ id, name, ...(sums.get(id) ?? none()) })).filter(hasTests);

  for await (const { site, days } of talliesFor(centre, actor, query)) {
    const tallies = days.flatMap((one) => one.tallies);
    const own = new Map<string, Figures>();

    for (const { day, tallies } of days) ofDay.set(day, figuresOf(tallies, ofDay.get(day)));

    for (const tally of tallies) {
      for (const sums of [own, ofReason]) {
        sums.set(tally.reason, figuresOf([tally], sums.get(tally.reason)));
      }
    }

    figuresOf(tallies, total);
    sites.push({ id: site.id, name: site.name, ...figuresOf(tallies), reasons: named(own) });
  }

  await note(centre, actor, { action: 'counts-read' });

  const daily = Array.from(ofDay, ([day, sum]) => ({ day, ...sum })).filter(hasTests);
  daily.sort((a, b) => a.day.localeCompare(b.day));

  return { total, reasons: named(ofReason), sites, days: daily };
}

export function hasTests({ tests }: Figures): boolean {
  return tests > 0;
}
