/** Keeps what the health office has been told in step with a test's result. */

import { type Centre, type Db, placeOf } from '../../0-ground/context.ts';
import { newId } from '../../0-ground/fields.ts';
import type { TestRow } from '../../2-record/test-record/access.ts';
import { reportsOf, type StoredReport, storeReport } from './records.ts';
import type { Report } from './tables.ts';

const saysPositive = (report?: Pick<Report, 'result'>): boolean =>
  report?.result.outcome === 'positive';

/** Call it after a result is stored, in the same transaction. */
export async function reviseReports(centre: Centre, tx: Db, test: TestRow): Promise<void> {
  const result = await latestResult(centre, tx, test.id);
  const reports = await reportsOf(centre, tx, test.id);
  const open = reports.find((report) => !report.closing);

  // Such as a follow-up to a withdrawal, when a negative result comes. Its clock runs on.
  if (open && saysPositive(open) === saysPositive({ result })) {
    return storeReport(centre, tx, { ...open, result });
  }

  if (open) await giveUp(centre, tx, open, result.at);

  const closed = open ? await reportsOf(centre, tx, test.id) : reports;
  const { surely, perhaps } = heardOf(closed);
  const isPositive = saysPositive({ result });
  if ([surely, ...perhaps].every((heard) => saysPositive(heard) === isPositive)) return;

  const wrong = isPositive ? undefined : [surely, ...perhaps].find(saysPositive);

  await storeReport(centre, tx, {
    id: newId(),
    testId: test.id,
    siteId: test.site_id,
    number: (closed.at(-1)?.number ?? 0) + 1,
    result,
    takesBack: wrong ? whenTold(wrong) : null,
    arisenAt: result.at,
    downloadedAt: null,
    closing: null,
  });
}

/**
 * What the office last heard for certain, and what it may have heard since: a report that was
 * downloaded may have been sent, whether or not anyone recorded that.
 */
function heardOf(closed: Report[]): { surely: Report | undefined; perhaps: Report[] } {
  const settled = closed.findLastIndex(({ closing }) => closing?.as !== 'superseded');

  return { surely: closed[settled], perhaps: closed.slice(settled + 1) };
}

async function giveUp(centre: Centre, tx: Db, report: StoredReport, at: number): Promise<void> {
  if (report.downloadedAt) {
    await storeReport(centre, tx, { ...report, closing: { as: 'superseded', at, by: null } });
  } else {
    await tx.deleteFrom('reports').where('id', '=', report.id).execute();
  }
}

function whenTold({ closing, downloadedAt, arisenAt }: Report): Report['takesBack'] {
  if (closing?.as === 'sent') return { at: closing.at, isSent: true };

  return { at: downloadedAt ?? arisenAt, isSent: false };
}

async function latestResult(centre: Centre, tx: Db, testId: string): Promise<Report['result']> {
  const { id, sealed, created_at } = await tx
    .selectFrom('results')
    .select(['id', 'sealed', 'created_at'])
    .where('test_id', '=', testId)
    .orderBy('number', 'desc')
    .limit(1)
    .executeTakeFirstOrThrow();

  return { ...centre.keyring.openJson(placeOf('results', id), sealed), at: created_at };
}
