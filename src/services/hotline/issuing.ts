import { HttpError } from '#platform/http/errors.ts';
import { before, days, startOfHour } from '#protocol/lib/time.ts';
import type { TeleTanType } from '#protocol/verification/tele-tan.ts';
import { type Account, allAccounts } from './accounts.ts';
import type { Hotline, HotlinePorts } from './context.ts';

const COUNTS_STAY = days(90);

/** Counts first, so that one account cannot use up the hour's teleTANs of all. */
export async function issue(
  hotline: Hotline,
  account: Account,
  type: TeleTanType,
): ReturnType<HotlinePorts['issueTeleTan']> {
  if (!account.types.includes(type)) {
    throw new HttpError(403, 'missing-role', 'This account may not issue this type of teleTAN.');
  }

  const hour = startOfHour(hotline.clock.now());
  await count(hotline, account, hour, 1);

  try {
    return await hotline.issueTeleTan(type);
  } catch (error) {
    await count(hotline, account, hour, -1);
    throw error;
  }
}

export async function issuedByAccount({ db }: Hotline): Promise<Map<string, number>> {
  const rows = await db.read
    .selectFrom('issue_counts')
    .select(({ fn }) => ['staff_id', fn.sum('count').as('issued')])
    .groupBy('staff_id')
    .execute();

  return new Map(rows.map(({ staff_id, issued }) => [staff_id, Number(issued)]));
}

/** The starts of the hours in which the training account issued teleTANs. */
export async function trainingHours(hotline: Hotline): Promise<number[]> {
  const trainee = (await allAccounts(hotline)).find(({ training }) => training);
  if (!trainee) return [];

  const rows = await hotline.db.read
    .selectFrom('issue_counts')
    .select('hour_at')
    .where('staff_id', '=', trainee.id)
    .where('count', '>', 0)
    .execute();

  return rows.map((row) => row.hour_at);
}

/** Returns how many rows went. */
export async function forgetOldCounts({ db, clock }: Hotline): Promise<number> {
  const until = before(clock.now(), COUNTS_STAY).getTime();

  const { numDeletedRows } = await db.write(({ tx }) =>
    tx.deleteFrom('issue_counts').where('hour_at', '<=', until).executeTakeFirst(),
  );

  return Number(numDeletedRows);
}

function count({ db, settings }: Hotline, { id }: Account, hour: Date, by: 1 | -1): Promise<void> {
  return db.write(async ({ tx }) => {
    const counted = await tx
      .insertInto('issue_counts')
      .values({ staff_id: id, hour_at: hour.getTime(), count: by })
      .onConflict((conflict) =>
        conflict
          .columns(['staff_id', 'hour_at'])
          .doUpdateSet((row) => ({ count: row('issue_counts.count', '+', by) })),
      )
      .returning('count')
      .executeTakeFirstOrThrow();

    if (counted.count > settings.teleTansPerHour) {
      throw new HttpError(429, 'account-limit', 'This account has had its teleTANs for this hour.');
    }
  });
}
