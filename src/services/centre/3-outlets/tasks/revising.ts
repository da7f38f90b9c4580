import { after, before, days, minutes } from '#protocol/lib/time.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { newId } from '../../0-ground/fields.ts';
import { consentOf } from '../../2-record/test-record/consent.ts';
import { askForWays, type Happening } from '../../2-record/test-record/events.ts';
import { linkOf } from '../../2-record/test-record/link.ts';
import { type OpenedTest, openTest } from '../../2-record/test-record/summaries.ts';
import { taskFor } from './need.ts';
import { followUpsOf, type StoredFollowUp, storeFollowUp } from './records.ts';
import type { FollowUp } from './tables.ts';

/** Opens, changes or closes a test's one task, so that it says what is needed now. */
export async function reviseTask({ centre, tx, test: row }: Happening): Promise<void> {
  const test = await openTest(centre, row, tx);
  const number = test.results.length;
  const needed = await neededFor(centre, tx, test);

  const open = (await followUpsOf(centre, tx, [row.id])).filter(({ isOpen }) => isOpen);
  const kept = needed && open.find((other) => other.number === number);

  // Staff who still have an earlier result's task on their screen must not close this one with it.
  for (const other of open) if (other !== kept) await retire(centre, tx, other);

  if (!needed || needed.kind === kept?.task?.kind) return;
  if (!kept && isLongPast(centre, test)) return;

  await storeFollowUp(centre, tx, {
    id: kept?.id ?? newId(),
    testId: row.id,
    siteId: row.site_id,
    number,
    task: needed,
    isOpen: true,
  });
}

async function neededFor(centre: Centre, tx: Db, test: OpenedTest): Promise<FollowUp['task']> {
  const { row, latest } = test;
  const now = centre.clock.now();

  const kind = taskFor({
    outcome: latest?.outcome,
    ways: (await askForWays({ centre, db: tx, tests: [test] }))(test),
    isWithdrawn: (await consentOf(centre, tx, row.id)).withdrawn !== null,
    isCodeReplaced: linkOf(centre, row)?.isReplacement ?? false,
  });

  const canWait = latest && kind === 'not-reached';
  const dueAt = canWait ? after(new Date(latest.at), minutes(centre.settings.reachMinutes)) : now;

  return kind && { kind, dueAt: dueAt.getTime() };
}

/** Mending an old record is no reason to ring its person. */
function isLongPast({ clock, operator }: Centre, { latest }: OpenedTest): boolean {
  return latest !== null && new Date(latest.at) <= before(clock.now(), days(operator.resultDays));
}

/** One that staff never saw leaves no trace. */
async function retire(centre: Centre, tx: Db, followUp: StoredFollowUp): Promise<void> {
  if ((followUp.task?.dueAt ?? 0) > centre.clock.now().getTime()) {
    await tx.deleteFrom('follow_ups').where('id', '=', followUp.id).execute();
  } else {
    await storeFollowUp(centre, tx, { ...followUp, isOpen: false });
  }
}
