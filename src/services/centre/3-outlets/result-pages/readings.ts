import { fromChunks } from '#platform/database/database.ts';
import type { Db } from '../../0-ground/context.ts';
import { lastMailsAbout, type MailState } from '../../0-ground/mail/queue.ts';
import { noteCodeMailed } from '../../2-record/test-record/codes.ts';
import { announce, type Happening } from '../../2-record/test-record/events.ts';
import { latestResult } from '../../2-record/test-record/results.ts';
import { resultIdsOf, type Way, type WaysOf } from '../../2-record/test-record/ways.ts';

export const MAX_WRONG_TRIES = 5;

/** A mailed result has reached its person when its page is opened. The page shows the app's code too. */
export async function noteReading(happening: Happening): Promise<void> {
  const { centre, tx, test } = happening;
  const latest = await latestResult(centre, tx, test.id);
  if (!latest) return;

  await tx
    .insertInto('page_readings')
    .values({ result_id: latest.id, is_void: 0 })
    .onConflict((conflict) => conflict.column('result_id').doUpdateSet({ is_void: 0 }))
    .execute();

  await noteCodeMailed(happening);
  await announce('progressed', { centre, tx, testIds: [test.id] });
}

export async function voidReadings(tx: Db, testId: string): Promise<void> {
  const results = tx.selectFrom('results').select('id').where('test_id', '=', testId);

  await tx
    .updateTable('page_readings')
    .set({ is_void: 1 })
    .where('result_id', 'in', results)
    .execute();
}

export const mailWays: WaysOf = async ({ centre, db, tests }) => {
  const mails = await lastMailsAbout(
    db,
    tests.map(({ row }) => row.id),
  );
  const mailed = tests.filter(({ row }) => mails.has(row.id));

  const pages = await fromChunks(
    mailed.map(({ row }) => row.id),
    (ids) => db.selectFrom('result_pages').selectAll().where('test_id', 'in', ids).execute(),
  );
  const readings = await fromChunks(resultIdsOf(mailed), (ids) =>
    db.selectFrom('page_readings').selectAll().where('result_id', 'in', ids).execute(),
  );

  const now = centre.clock.now().getTime();
  const usable = pages.filter(
    (page) => page.expires_at > now && page.wrong_tries < MAX_WRONG_TRIES,
  );
  const hasPage = new Set(usable.map((page) => page.test_id));
  const isVoid = new Map(readings.map((reading) => [reading.result_id, reading.is_void === 1]));

  return ({ row, results }) => {
    const mail = mails.get(row.id);
    if (!mail) return [];

    const hasEarlierLeft = results.slice(0, -1).some(({ id }) => isVoid.has(id));
    const isRead = isVoid.get(results.at(-1)?.id ?? '') === false;
    const state = isRead ? 'reached' : stateOf(mail, hasPage.has(row.id));

    return [
      { way: 'mail', state, hasEarlierLeft, canArrive: state === 'queued' || state === 'sent' },
    ];
  };
};

function stateOf(mail: MailState['state'], hasPage: boolean): Way['state'] {
  if (mail === 'cancelled') return 'stopped';

  return hasPage ? mail : 'lapsed';
}
