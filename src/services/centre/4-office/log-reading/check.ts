import { z } from 'zod';
import { milliseconds } from '#protocol/lib/time.ts';
import type { Centre } from '../../0-ground/context.ts';
import { entriesAfter, follows, headOf, linkOf, ORIGIN } from '../../0-ground/log/chain.ts';
import type { Head, Link } from '../../0-ground/log/tables.ts';

const ENTRIES_PER_READ = 1000;

/** Keeps a request to seconds, however many years the log spans. */
const ENTRIES_PER_CHECK = 50_000;

export const checkQuery = z.object({
  after: z.coerce.number<number>().int().min(1).optional().describe('Go on behind this entry.'),
});

export const verdict = z.object({
  removed: z.int().describe('The entries up to this one went by the retention period.'),
  intactUpTo: z.int(),
  brokenAt: z.int().nullable().describe('The first entry that is altered or missing.'),
  next: z.int().nullable().describe('The value of `after`, if a part is still unchecked.'),
});

type Verdict = z.output<typeof verdict>;

interface Stretch {
  organisationId: string;
  after?: number;
  most?: number;
}

/** Walks the chain, from its start or from where the last check ended. */
export async function checkChain(centre: Centre, stretch: Stretch): Promise<Verdict> {
  const readHead = (): Promise<Head | undefined> =>
    headOf(centre, centre.db.read, stretch.organisationId);

  for (;;) {
    const found = await walk(centre, stretch, await readHead());
    if (found.brokenAt === null) return found;

    // Entries that the retention period took during the walk are not missing.
    if (((await readHead())?.start ?? ORIGIN).number === found.removed) return found;
  }
}

async function walk(centre: Centre, stretch: Stretch, head: Head | undefined): Promise<Verdict> {
  const { organisationId, after = 0, most = ENTRIES_PER_CHECK } = stretch;
  const { db, clock } = centre;
  const start = head?.start ?? ORIGIN;
  const end = head?.number ?? Number.MAX_SAFE_INTEGER;

  // From the start, it also reads what stands before it: nothing may.
  let readUpTo = after > start.number ? after : 0;
  let reached = readUpTo > 0 ? await linkAt(centre, organisationId, readUpTo) : start;

  const ending = (isBroken: boolean, next: number | null = null): Verdict => ({
    removed: start.number,
    intactUpTo: reached.number,
    brokenAt: isBroken ? reached.number + 1 : null,
    next,
  });

  for (let left = most; left > 0; left -= ENTRIES_PER_READ) {
    const limit = Math.min(left, ENTRIES_PER_READ);
    const rows = await entriesAfter(db.read, organisationId, readUpTo, limit);

    for (const row of rows.filter(({ number }) => number <= end)) {
      if (!follows(centre, reached, row)) return ending(true);

      reached = linkOf(row);
    }

    if (rows.length < limit || reached.number < (rows.at(-1)?.number ?? 0)) {
      return ending(reached.mac !== head?.mac);
    }

    // SQLite answers without yielding, and the desks must get their turn.
    await clock.sleep(milliseconds(0));
    readUpTo = reached.number;
  }

  return ending(false, reached.number);
}

async function linkAt({ db }: Centre, organisationId: string, number: number): Promise<Link> {
  const [row] = await entriesAfter(db.read, organisationId, number - 1, 1);

  return row?.number === number ? linkOf(row) : { number: number - 1, mac: 'missing' };
}
