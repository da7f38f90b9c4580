import { expect, test } from 'vitest';
import { readTestLink } from '#protocol/index.ts';
import { days, minutes } from '#protocol/lib/time.ts';
import { testClock } from '../../support/clock.ts';
import { checkIn, MORNING, mailedPages, openCentre } from '../../support/day.ts';
import { storeOldTask } from '../../support/old-tasks.ts';
import { ERIKA, signInAgain } from '../../support/portal.ts';
import { otherOperator } from '../../support/relay.ts';
import { openDatabase } from '../../support/storage.ts';

const RIGHT = { ...ERIKA, email: 'erika@example.org' };
const WRONG = { ...ERIKA, email: 'erika@example.orq' };

async function setUp(options) {
  const centre = await openCentre(options);
  const { network, staff } = centre;

  return {
    ...centre,
    ways: async (test) =>
      (await staff.read(test)).reach.ways.map(({ way, state }) => `${way} ${state}`),
    kinds: async () => (await staff.tasks()).map(({ kind }) => kind),

    /** Gives what tells the outcome that this phone is shown. */
    async phoneWith(link) {
      const registration = await network.app.register(readTestLink(link));

      return Object.assign(async () => (await network.app.fetchResult(registration)).outcome, {
        registration,
      });
    },

    /** In steps that keep the session alive. */
    async pass(span) {
      for (let left = span; left > 0; left -= 10) {
        network.clock.advance(minutes(Math.min(left, 10)));
        await staff.call('GET /api/session');
        await network.drain();
      }
    },
  };
}

test('a positive that nobody fetches becomes a task with a phone number, which closes when it arrives (C12)', async () => {
  const { network, staff, ways, kinds, phoneWith, pass } = await setUp();
  const positive = await staff.register({ person: { phone: '0451 1' } });
  await staff.save(positive, 'positive');
  await staff.save(await staff.register(), 'negative');
  expect(await ways(positive)).toEqual(['app queued']);

  await pass(29);
  expect([await ways(positive), await kinds()]).toEqual([['app sent'], []]);

  await pass(1);
  expect(await staff.tasks()).toMatchObject([
    { kind: 'not-reached', testId: positive.id, phone: '0451 1' },
  ]);

  expect(await (await phoneWith(positive.link))()).toBe('positive');
  await network.drain();
  expect([await ways(positive), await kinds()]).toEqual([['app reached'], []]);

  await staff.save(positive, 'negative', { follows: 1, reason: 'Misread' });
  await pass(30);
  expect([await ways(positive), await kinds()]).toEqual([['app sent'], ['not-reached']]);
});

test('a negative that went out on paper and is corrected is a task at once, until it is handed over', async () => {
  const { staff, ways, kinds } = await setUp();
  const [printed, kept] = [
    await staff.register({ app: 'none' }),
    await staff.register({ app: 'none' }),
  ];
  const handOver = (number) =>
    staff.call('POST /api/tests/:id/handover', {
      params: printed,
      body: { handover: 'paper', number },
    });

  for (const test of [printed, kept]) await staff.save(test, 'negative');
  await staff.call('GET /api/tests/:id/papers/:paper', {
    params: { ...printed, paper: 'certificate' },
  });
  expect([await ways(printed), await kinds()]).toEqual([['paper sent'], []]);

  for (const test of [printed, kept])
    await staff.save(test, 'invalid', { follows: 1, reason: 'No line' });
  const [stale, ...others] = await staff.tasks();
  expect([stale.kind, stale.testId, others]).toEqual(['no-way', printed.id, []]);

  // Neither the old paper nor the old task settles the newest result.
  await staff.save(printed, 'positive', { follows: 2, reason: 'Faint line' });
  await handOver(1);
  const closing = { params: stale, body: { handover: 'phone' } };
  expect((await staff.ask('POST /api/tasks/:id/close', closing)).status).toBe(409);
  expect(await kinds()).toEqual(['no-way']);

  await handOver(3);
  expect([await ways(printed), await kinds()]).toEqual([['paper reached'], []]);
});

test('a mailed result is reached when its page opens, and a locked page leaves no way', async () => {
  const { network, staff, visitor, ways, kinds } = await setUp();
  const started = await staff.register({ app: 'none', person: RIGHT, consent: { byMail: true } });
  const open = async (birthDate) =>
    visitor.ask('POST /api/result/read', {
      body: { token: (await mailedPages(network)).at(-1), birthDate },
    });

  await staff.save(started, 'positive');
  await open('1990-01-01');
  expect([await ways(started), await kinds()]).toEqual([['mail sent'], []]);

  for (let tries = 1; tries < 5; tries++) await open('1990-01-01');
  expect([await ways(started), await kinds()]).toEqual([['mail lapsed'], ['no-way']]);

  network.clock.advance(1000);
  await staff.call('POST /api/tests/:id/mail', { params: started });
  await open(ERIKA.birthDate);
  expect([await ways(started), await kinds()]).toEqual([['mail reached'], []]);
});

test('against a server without receipts the centre cannot know, and a positive is a task', async () => {
  const clock = testClock({ start: MORNING });
  const operator = await otherOperator({ clock, hasReceipts: false });
  const { network, staff, ways } = await setUp({ clock, settings: operator.settings });
  const [negative, positive] = [await staff.register(), await staff.register()];

  await staff.save(negative, 'negative');
  await staff.save(positive, 'positive');
  await network.drain();

  expect(await ways(negative)).toEqual(['app unknown']);
  expect(await staff.tasks()).toMatchObject([{ kind: 'unconfirmed', testId: positive.id }]);
});

test('an address that the check-in mends ends the code and the page that went to a stranger (C13)', async () => {
  const { network, staff, visitor, kinds, phoneWith } = await setUp();
  const booked = await visitor.book({ person: WRONG });
  const stranger = await phoneWith(booked.link);

  const started = await checkIn(staff, booked, { person: RIGHT });
  await staff.save(started, 'positive');
  await network.drain();

  expect(await stranger()).toBe('redeemed');
  await expect(network.app.requestTan(stranger.registration)).rejects.toThrow('400');
  expect((await visitor.ask('POST /api/booking/read', { body: booked })).status).toBe(404);
  expect(await kinds()).toEqual(['code-replaced']);

  expect(await (await phoneWith(started.link))()).toBe('positive');
  await network.drain();
  expect(await kinds()).toEqual([]);
});

test('a walk-in keeps their code when their address is mended, as does an address in other capitals', async () => {
  const { staff, visitor } = await setUp();
  const walkIn = await staff.register({ person: WRONG });
  await staff.call('PUT /api/tests/:id/person', { params: walkIn, body: { person: RIGHT } });
  expect((await staff.read(walkIn)).link).toBe(walkIn.link);

  const booked = await visitor.book();
  const person = { ...RIGHT, email: 'Erika@Example.org' };
  expect((await checkIn(staff, booked, { person })).link).toBe(booked.link);
});

test('no phone waits for ever: a mended name, a cancelled booking, an erasure and a no-show end its code', async () => {
  const { network, staff, visitor, phoneWith } = await setUp();
  const [renamed, erased] = [await staff.register(), await staff.register()];
  const [cancelled, missed] = [await visitor.book(), await visitor.book()];
  const phones = await Promise.all(
    [renamed, erased, cancelled, missed].map(({ link }) => phoneWith(link)),
  );
  const shown = () => Promise.all(phones.map((phone) => phone()));

  await staff.call('PUT /api/tests/:id/person', {
    params: renamed,
    body: { person: { ...ERIKA, givenName: 'Erica' } },
  });
  await staff.call('POST /api/people/erase', { body: { testIds: [erased.id], bookingIds: [] } });
  await visitor.call('POST /api/booking/cancel', { body: cancelled });
  await network.drain();
  expect(await shown()).toEqual(['redeemed', 'redeemed', 'redeemed', 'pending']);

  network.clock.advance(days(9));
  for (const _ of [1, 2]) await network.drain();
  expect(await phones[3]()).toBe('redeemed');
});

test('a code is ended even if the server is away for a day', async () => {
  const clock = testClock({ start: MORNING });
  const operator = await otherOperator({ clock });
  const { network, staff, pass } = await setUp({ clock, settings: operator.settings });
  const started = await staff.register();
  const registration = await operator.network.app.register(started.code);

  await staff.save(started, 'positive');
  await network.drain();
  await operator.goDown();
  await staff.call('POST /api/tests/:id/code', { params: started, body: { follows: 0 } });
  await pass(80);

  clock.advance(days(1));
  await operator.comeBack();
  await network.drain();

  expect((await operator.network.app.fetchResult(registration)).outcome).toBe('redeemed');
  expect(await (await signInAgain(network, staff)).tasks()).toMatchObject([
    { kind: 'delivery-failed' },
  ]);
});

test('the rows of tasks do not show whose they are (S3)', async () => {
  const { network, staff } = await setUp();
  const started = await staff.register({ app: 'none' });
  await staff.save(started, 'positive');

  const db = await openDatabase(network.storage, 'centre');
  const rows = await db.read.selectFrom('follow_ups').selectAll().execute();
  const stored = Buffer.concat(rows.flatMap(Object.values).map((value) => Buffer.from(value)));

  expect(rows).toHaveLength(1);
  expect([started.id, staff.siteId].filter((id) => stored.includes(id))).toEqual([]);
});

test('the tasks of release 0.1.0 keep their ids, and what was handed over then stays so', async () => {
  const { network, staff } = await setUp();
  const [waiting, told] = [await staff.register(), await staff.register()];
  for (const test of [waiting, told]) await staff.save(test, 'negative');

  const id = await storeOldTask(network, waiting, { kind: 'delivery-failed' });
  await storeOldTask(network, told, { kind: 'delivery-failed', handover: 'phone' });
  const later = await signInAgain(await network.restart(), staff);

  expect(await later.tasks()).toMatchObject([{ id, kind: 'delivery-failed', testId: waiting.id }]);
  expect((await later.read(told)).reach.isReached).toBe(true);

  await later.call('POST /api/tasks/:id/close', { params: { id }, body: { handover: 'paper' } });
  expect(await later.tasks()).toEqual([]);
});
