/** What a desk puts right about a test itself. The log names the fields, and the test keeps why. */

import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import { type Centre, type Db, placeOf } from '../../0-ground/context.ts';
import { instant, line, newId } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';
import { isSameCode, kitsOf } from '../../1-setup/kits/catalogue.ts';
import { chosenKit, kitFor, kitOf } from '../../1-setup/kits/use.ts';
import { reasonId, requireReason } from '../../1-setup/organisations/setup.ts';
import { dayAt, siteById } from '../../1-setup/organisations/sites.ts';
import { requireTest, requireUncancelled, type TestRow, updateTest } from './access.ts';
import { replaceCode } from './codes.ts';
import { announce } from './events.ts';
import { linkOf } from './link.ts';
import { restateResult } from './results.ts';
import { sampleTimeOf } from './samples.ts';
import type { Amendment } from './tables.ts';

const why = line(250);

export const cancellation = z.object({ why });

export const testCorrection = z.object({
  kit: chosenKit.optional(),
  reason: reasonId.optional().describe('The reason for testing.'),
  sampledAt: instant.optional(),
  why,
});

type TestCorrection = z.output<typeof testCorrection>;

/** What is left out stays as it is, and a repeat changes nothing. */
export async function correctTest(
  centre: Centre,
  actor: Actor,
  testId: string,
  entered: TestCorrection,
): Promise<void> {
  await change(centre, actor, async (changing) => {
    const { tx, record } = changing;
    const earlier = await requireUncancelled(tx, actor, testId);

    const changes = await changesBy(centre, tx, actor, earlier, entered);
    const fields = changedFields(earlier, { ...earlier, ...changes });
    if (fields.length === 0) return;

    const test = await updateTest(tx, earlier, changes);
    await amend(centre, tx, testId, { fields, reason: entered.why, by: actor.id });
    await announce('testCorrected', { centre, tx, test, earlier });

    // The phone and the paper show the sample time, so a new one goes out as a correction (C8).
    if (fields.includes('sampledAt')) await restateResult({ centre, tx, test }, actor, entered.why);
    await record({ action: 'test-corrected', subjectId: testId, fields });
  });

  centre.wake();
}

async function changesBy(
  centre: Centre,
  tx: Db,
  actor: Actor,
  test: TestRow,
  entered: TestCorrection,
): Promise<Partial<TestRow>> {
  const sampledAt = entered.sampledAt
    ? sampleTimeOf(centre, entered.sampledAt, new Date(test.created_at))
    : new Date(test.sampled_at);
  const day = dayAt(await siteById(tx, test.site_id), sampledAt);

  const used = kitOf(test);
  const isSameKit =
    used && entered.kit && isSameCode(used.code, entered.kit.code) && used.lot === entered.kit.lot;
  const catalogue = await kitsOf(tx, test.organisation_id);
  const kit = entered.kit && !isSameKit && kitFor(catalogue, entered.kit, { kind: test.kind, day });

  const isNewReason = entered.reason && entered.reason !== test.reason;
  const reason = isNewReason && (await requireReason(tx, actor, entered.reason));

  return {
    day,
    sampled_at: sampledAt.getTime(),
    ...(kit && { kit: JSON.stringify(kit) }),
    ...(reason && { reason: reason.id, payer: reason.payer }),
  };
}

function changedFields(earlier: TestRow, test: TestRow): string[] {
  const factsOf = (row: TestRow): Record<string, unknown> => ({
    kit: kitOf(row)?.code,
    lot: kitOf(row)?.lot,
    reason: row.reason,
    sampledAt: row.sampled_at,
  });

  const [was, is] = [factsOf(earlier), factsOf(test)];
  return Object.keys(is).filter((field) => was[field] !== is[field]);
}

/** Takes an open test off the board, and ends its code. Repeating it is harmless. */
export async function cancelTest(
  centre: Centre,
  actor: Actor,
  testId: string,
  reason: string,
): Promise<void> {
  await change(centre, actor, async ({ tx, record }) => {
    const open = await requireTest(tx, actor, testId);
    if (open.cancelled_at) return;

    if (open.finished_at) {
      throw new HttpError(409, 'has-result', 'This test has a result. Withdraw that first.');
    }

    const cancelled = await updateTest(tx, open, { cancelled_at: centre.clock.now().getTime() });
    const ended = linkOf(centre, open)?.id;
    const test = await replaceCode({ centre, tx, test: cancelled }, ended, undefined);

    await amend(centre, tx, testId, { fields: [], reason, by: actor.id });
    await announce('cancelled', { centre, tx, test });
    await record({ action: 'test-cancelled', subjectId: testId });
  });

  centre.wake();
}

async function amend(
  { keyring, clock }: Centre,
  tx: Db,
  testId: string,
  amendment: Omit<Amendment, 'at'>,
): Promise<void> {
  const id = newId();
  const sealed = keyring.sealJson(placeOf('amendments', id), {
    ...amendment,
    at: clock.now().getTime(),
  });

  await tx.insertInto('amendments').values({ id, test_id: testId, sealed }).execute();
}

/** The oldest first. */
export async function amendmentsOf(
  { keyring }: Centre,
  db: Db,
  testId: string,
): Promise<Amendment[]> {
  const rows = await db
    .selectFrom('amendments')
    .selectAll()
    .where('test_id', '=', testId)
    .execute();

  return rows
    .map(({ id, sealed }) => keyring.openJson(placeOf('amendments', id), sealed))
    .sort((one, other) => one.at - other.at);
}
