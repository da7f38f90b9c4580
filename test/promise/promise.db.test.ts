/**
 * Plays random orders of everyday events. A day is many visits side by side, which share the
 * outages and restarts. PROMISE_ORDERS sets how many visits there are, and PROMISE_SEED the first day's seed.
 */

import { expect, test } from 'vitest';
import { readTestLink } from '#protocol/index.ts';
import { tokenOf } from '../support/portal.ts';
import { diceOf } from './dice.ts';
import {
  EVENTS,
  isAstray,
  newVisit,
  onTheWire,
  openPage,
  play,
  playAny,
  poll,
  scan,
  standingOf,
} from './visit.ts';
import { openWorld } from './world.ts';

const ORDERS = Number(process.env.PROMISE_ORDERS ?? 120);
const FIRST_SEED = Number(process.env.PROMISE_SEED ?? 1);

const VISITS_A_DAY = ORDERS > 1000 ? 200 : 60;
const ROUNDS = 12;
const LINES = ['pass', 'pass', 'pass', 'pass', 'lose-answer', 'lose-request', 503];
const ENDED = [9, 14];

const days = Array.from({ length: Math.ceil(ORDERS / VISITS_A_DAY) }, (_, day) => FIRST_SEED + day);

test.each(days)(
  'after any order of events, the person has the result or staff have a task, and nobody else reads it (day %i)',
  async (seed) => {
    const day = await openDay(seed);

    for (let round = 0; round < ROUNDS; round++) await playRound(day);
    await settle(day);

    const tasks = await day.world.staff.tasks();
    for (const visit of day.visits) await expectPromiseKept(visit, tasks);

    await expectTasksToClose(day);
    expect(day.breaches).toEqual([]);
  },
  900_000,
);

async function openDay(seed) {
  const dice = diceOf(seed);
  const world = await openWorld({ hasReceipts: seed % 4 !== 2 });
  const visits = Array.from({ length: VISITS_A_DAY }, (_, number) =>
    newVisit(world, diceOf(seed * 1000 + number), number),
  );

  return { dice, world, visits, breaches: [] };
}

/** Some events come while an upload is on its way. */
async function playRound(day) {
  const { dice, world, visits } = day;
  const line = dice.pick(LINES);
  const midway = visits.filter(() => dice.chance(0.3));

  for (const visit of visits) if (!midway.includes(visit)) await playAny(visit);
  if (dice.chance(0.15)) await world.restart();

  await work(day, dice.pick([0, 1, 10]), async ({ path }) => {
    if (path.endsWith('/results')) for (const visit of midway.splice(0)) await playAny(visit);

    return line;
  });
}

/** Runs the centre's jobs, and holds all that leaves it to the consent of that moment (C5). */
async function work({ world, visits, breaches }, span, onCall = () => 'pass') {
  world.operator.mode = async (call) => {
    const sent = (call.body.testResults ?? []).filter(({ result }) => !ENDED.includes(result));
    const allowed = new Set(visits.map(({ link }) => link && readTestLink(link).id));

    breaches.push(
      ...sent.filter(({ id }) => !allowed.has(id)).map(() => 'an upload under no current code'),
    );

    try {
      return await onCall(call);
    } catch (error) {
      breaches.push(error.message);
      return 'pass';
    }
  };

  for (const { to, links } of await world.work(span)) {
    const visit = visits.find(({ addresses }) => Object.values(addresses).includes(to));
    const page = links.find((link) => link.includes('/result#'));

    expect(to, visit.story.join(', ')).toBe(visit.person.email);
    if (!page) continue;

    expect(visit.choice.byMail, `mailed without consent: ${visit.story.join(', ')}`).toBe(true);
    visit.pages.push({ token: tokenOf(page), who: isAstray(visit) ? 'stranger' : 'owner' });
  }
}

/** Nobody can help an address that is never mended. So it is, and then the half hour passes. */
async function settle(day) {
  for (const visit of day.visits) {
    for (const name of ['check in', 'mend the address'])
      if (EVENTS[name].when(visit)) await play(visit, name);
  }

  for (let step = 0; step < 4; step++) await work(day, 10);
}

async function expectPromiseKept(visit, tasks) {
  const { world, test, booking, phones, pages, link, knows } = visit;
  const story = visit.story.join(', ');

  const matters = standingOf(visit) === 'positive' || visit.wasChanged;
  const hasTask = tasks.some(({ testId }) => testId === test.id);
  if (matters) expect(knows || hasTask, `neither told nor a task: ${story}`).toBe(true);

  const { reach } = await world.staff.call('GET /api/tests/:id/summary', { params: test });
  if (reach.isReached) expect(knows, `shown as reached: ${story}`).toBe(true);

  // A withdrawal of consent alone sends nothing, so the person's own code is left as it was.
  for (const phone of phones) {
    const isLeft = phone.who === 'owner' && visit.withdrawnLinks.has(phone.link);
    const isInUse = phone.who === 'owner' && phone.link === link;

    if (!isLeft && !isInUse)
      expect(await poll(visit, phone), `not ended: ${story}`).toBe('redeemed');
  }

  for (const page of pages.filter(({ who }) => who === 'stranger')) {
    expect(await openPage(visit, page), `a stranger's page: ${story}`).toBe(404);
  }

  if (booking?.isAstray) {
    const { status } = await world.visitor.ask('POST /api/booking/read', { body: booking });
    expect(status, `a stranger's booking: ${story}`).toBe(404);
  }
}

/** Whoever scans the current code gets the standing result, and is then no task of anyone's. */
async function expectTasksToClose(day) {
  const { world } = day;
  const withApp = day.visits.filter((visit) => visit.link && standingOf(visit));
  const failed = (await world.staff.tasks()).filter(({ kind }) => kind === 'delivery-failed');

  for (const { test } of failed)
    await world.staff.ask('POST /api/tests/:id/resend', { params: test });
  await work(day, 1);

  for (const visit of withApp) {
    await scan(visit, visit.link, 'owner');

    const shown = await poll(
      visit,
      visit.phones.find(({ link }) => link === visit.link),
    );
    const { latest } = await world.staff.call('GET /api/tests/:id/summary', { params: visit.test });

    // A failure that the person has got round by another way is no task, and was not sent again.
    visit.isFetched = latest.delivery.state !== 'failed';
    if (visit.isFetched) expect(shown, visit.story.join(', ')).toBe(onTheWire(standingOf(visit)));
  }

  await work(day, 1);
  const tasks = await world.staff.tasks();
  const left = withApp.filter(
    ({ test, isFetched }) => isFetched && tasks.some(({ testId }) => testId === test.id),
  );

  expect(withApp.length).toBeGreaterThan(VISITS_A_DAY / 4);
  expect(tasks.filter(({ kind }) => kind === 'differs')).toEqual([]);
  if (world.hasReceipts) expect(left.map(({ story }) => story.join(', '))).toEqual([]);
}
