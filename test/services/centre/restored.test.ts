import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { RESTORED } from '#installation/configuration/restored.ts';
import { readTestLink } from '#protocol/index.ts';
import { days, minutes } from '#protocol/lib/time.ts';
import { testClock } from '../../support/clock.ts';
import { startNetwork } from '../../support/network.ts';
import { foundCentre, signInAgain } from '../../support/portal.ts';
import { backupOf, noted, restoreInto } from '../../support/recovery.ts';
import { otherOperator } from '../../support/relay.ts';
import { newStorage } from '../../support/storage.ts';

async function setUp(hasReceipts) {
  const clock = testClock();
  const operator = await otherOperator({ clock, hasReceipts });
  const options = { clock, settings: operator.settings, parts: ['centre'] };
  const network = noted(await startNetwork(options));
  const staff = await foundCentre(network);
  const { app } = operator.network;

  return {
    operator,
    network,
    staff,
    backUp: () => backupOf(network.storage, { withKeys: true }),
    correct: (test, outcome, follows = 1) =>
      staff.save(test, outcome, { follows, reason: 'Misread' }),
    onPhone: async ({ phone }) => (await app.fetchResult(phone)).outcome,

    async register() {
      const test = await staff.register();

      return { ...test, phone: await app.register(test.code) };
    },

    /** `unannounced` is a database that was put back by other means. */
    async restore(backup, { unannounced = false, after = minutes(1) } = {}) {
      await network.stop();
      const storage = await newStorage();
      await restoreInto(storage, backup);

      if (unannounced) rmSync(join(storage.dataFolder, RESTORED));

      clock.advance(after);
      const restored = await startNetwork({ ...options, storage });
      await restored.drain();

      return { network: restored, staff: await signInAgain(restored, staff) };
    },
  };
}

const differences = async (staff) =>
  Object.fromEntries(
    (await staff.tasks()).map(({ testId, kind, test }) => [
      testId,
      `${kind} ${test.reach.onServer}`,
    ]),
  );

describe.each([true, false])('a restored centre, with receipts: %s', (hasReceipts) => {
  test('compares before it sends anything, and shows what differs (S12)', async () => {
    const { operator, network, staff, register, backUp, correct, onPhone, restore } =
      await setUp(hasReceipts);
    const [delivered, queued, withdrawn, replaced, open, same, unsent] = await Promise.all(
      Array.from({ length: 7 }, register),
    );

    await staff.save(delivered, 'negative');
    await network.drain();
    for (const test of [queued, withdrawn, replaced, same, unsent])
      await staff.save(test, 'negative');
    const backup = await backUp();

    await staff.call('DELETE /api/tests/:id/consent', { params: unsent });
    await network.drain();
    for (const test of [delivered, queued]) await correct(test, 'positive');
    await correct(withdrawn, 'withdrawn');
    await staff.call('POST /api/tests/:id/code', { params: replaced, body: { follows: 0 } });
    await staff.save(open, 'positive');
    await network.drain();

    operator.calls.length = 0;
    const now = await restore(backup, { after: days(3) });

    const sent = operator.uploads().flatMap(({ body }) => body.testResults);
    expect(sent.filter(({ result }) => result !== 9).map(({ id }) => id)).toEqual([unsent.code.id]);
    expect(await Promise.all([queued, withdrawn, replaced].map(onPhone))).toEqual([
      'positive',
      'pending',
      'redeemed',
    ]);

    expect(await differences(now.staff)).toEqual({
      [delivered.id]: 'differs positive',
      [queued.id]: 'differs positive',
      [open.id]: 'differs positive',
      [withdrawn.id]: 'differs pending',
      [replaced.id]: 'differs redeemed',
    });

    // Staff decide: for the server's result, or for the centre's.
    await now.staff.save(queued, 'positive', { follows: 1, reason: 'Lost in a restore' });
    for (const params of [withdrawn, replaced])
      await now.staff.call('POST /api/tests/:id/resend', { params });
    await now.network.drain();

    const { link } = await now.staff.read(replaced);
    const renewed = { phone: await operator.network.app.register(readTestLink(link)) };

    expect(await Promise.all([queued, withdrawn, replaced, renewed].map(onPhone))).toEqual([
      'positive',
      'negative',
      'redeemed',
      'negative',
    ]);
    expect((await now.staff.read(queued)).reach.onServer).toBeNull();
  });

  test('overwrites nothing either if its database was put back by other means', async () => {
    const { network, staff, register, backUp, correct, onPhone, restore } =
      await setUp(hasReceipts);
    const started = await register();

    await staff.save(started, 'negative');
    const backup = await backUp();
    await correct(started, 'positive');
    await network.drain();

    const now = await restore(backup, { unannounced: true });
    const again = await now.network.restart();
    await again.drain();

    expect(await onPhone(started)).toBe('positive');
    expect(await differences(await signInAgain(again, staff))).toEqual({
      [started.id]: 'differs positive',
    });
  });
});

test('a queued correction that was itself corrected after the backup is not sent again', async () => {
  const { network, staff, register, backUp, correct, onPhone, restore } = await setUp(true);
  const started = await register();

  await staff.save(started, 'positive');
  await network.drain();
  await correct(started, 'negative');
  const backup = await backUp();

  await network.drain();
  await correct(started, 'positive', 2);
  await network.drain();

  const now = await restore(backup);
  expect(await onPhone(started)).toBe('positive');
  expect(await differences(now.staff)).toEqual({ [started.id]: 'differs positive' });
});
