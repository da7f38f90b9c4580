import { expect, onTestFinished, test } from 'vitest';
import { hours } from '#protocol/lib/time.ts';
import { testClock } from '../../../test/support/clock.ts';
import { newStorage, openDatabase } from '../../../test/support/storage.ts';
import { createLog } from '../base/log.ts';
import { migrate } from '../database/migrations.ts';
import { claim, LEASE, leaseMigrations, renew } from './leases.ts';
import { createScheduler } from './scheduler.ts';

async function setUp() {
  const db = await openDatabase(await newStorage(), 'test');
  const clock = testClock();
  await migrate(db, { jobs: leaseMigrations });

  function replica(run) {
    const scheduler = createScheduler({
      db,
      clock,
      log: createLog('silent'),
      jobs: [{ name: 'job', every: hours(1), run }],
    });
    onTestFinished(scheduler.stop);

    return scheduler;
  }

  return { db, clock, replica };
}

test('among replicas, a job runs once in each period', async () => {
  const { db, clock, replica } = await setUp();
  const dueAt = async () =>
    (await db.read.selectFrom('jobs').select('due_at').executeTakeFirst())?.due_at;
  let runs = 0;

  const replicas = [1, 2, 3].map(() => replica(async () => ({ runs: ++runs })));
  for (const scheduler of replicas) scheduler.start();

  for (const period of [1, 2]) {
    await expect.poll(dueAt).toBe(clock.now().getTime() + hours(1));
    expect(runs).toBe(period);

    if (period === 1) clock.advance(hours(1));
  }
});

test('the lease of a process that died passes on, and it cannot renew it', async () => {
  const { db, clock } = await setUp();
  const [dead, next] = ['dead', 'next'].map((holder) => ({ db, name: 'job', holder }));

  expect([await claim(dead, clock.now(), true), await claim(next, clock.now(), true)]).toEqual([
    true,
    false,
  ]);

  clock.advance(LEASE);
  expect([await claim(next, clock.now(), false), await renew(dead, clock.now())]).toEqual([
    true,
    false,
  ]);
});

test('stopping asks a job to end, and waits for it', async () => {
  const { replica } = await setUp();
  const steps = [];

  const scheduler = replica(async (signal) => {
    steps.push('began');
    await new Promise((resolve) => signal.addEventListener('abort', resolve));
    steps.push('ended');
    return {};
  });

  scheduler.start();
  await expect.poll(() => steps).toEqual(['began']);
  await scheduler.stop();

  expect(steps).toEqual(['began', 'ended']);
});

test('a job that fails is reported, and frees its lease', async () => {
  const { replica } = await setUp();
  const scheduler = replica(() => Promise.reject(new Error('no luck')));

  expect([...(await scheduler.runAll()), ...(await scheduler.runAll())]).toEqual(
    Array(2).fill({ job: 'job', error: 'no luck' }),
  );
});
