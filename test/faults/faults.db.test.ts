import { setTimeout as pause } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, inject, test } from 'vitest';
import { joinHotline } from '../support/hotline.ts';
import { foundCentreFrom } from '../support/portal.ts';
import { openDatabase } from '../support/storage.ts';
import { openBorder } from './border.ts';
import { startReplicated, startSingle } from './cluster.ts';
import { journeys } from './journey.ts';

const FAULTS = Number(process.env.FAULTS ?? 8);
const SEED = Number(process.env.SEED ?? 1);
const PEOPLE_AT_ONCE = 10;

/** The kinds take turns, so that a short run has each. The seed chooses whom they strike, and when. */
function faultsOf({ processes, lines, uploads, postgres }, loseSteps) {
  const oneOf = (all, choice) => all[choice % all.length];

  return [
    (choice) => oneOf(processes, choice).crashAndRecover(),
    (choice) => oneOf(lines, choice).dropAnswers(1 + (choice % 3)),
    () => lines.map((line) => line.cut()),
    () => uploads.dropAnswers(1),
    loseSteps,
    ...(postgres ? [postgres.crashAndRecover] : []),
  ];
}

async function staffHotline({ portal, run }) {
  const printed = await run('hotline', 'add', 'hanna@amt.example', '--name', 'Hanna Haas');
  const [link] = printed.match(/http\S+#\w+/);

  return joinHotline({ endpoints: { portal }, clock: { now: () => new Date() } }, link);
}

test(`through ${FAULTS} faults, no result or key is lost, misdelivered or sent twice, no TAN is spent twice, and no phone is locked out`, {
  timeout: 1_200_000 + FAULTS * 10_000,
}, async () => {
  const cluster = await (inject('postgres') ? startReplicated() : startSingle());
  const staff = await foundCentreFrom(cluster.printed, cluster.endpoints);
  const hotline = await staffHotline(cluster.hotline);
  const border = await openBorder(cluster.gateway);
  const { journey, callHotline, loseSteps, tally } = await journeys(cluster, staff, hotline);
  let [started, isOver] = [0, false];

  async function strike() {
    const faults = faultsOf(cluster, loseSteps);
    const plan = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(1500))), {
      seed: SEED,
      numRuns: FAULTS,
    });

    for (const [index, [choice, delay]] of plan.entries()) {
      await pause(delay);
      if (!isOver) await faults[index % faults.length](choice);
    }
  }

  async function arrive(_, place) {
    await pause(place * 300);
    while (!isOver) await journey(++started, started % 2 === 0 ? 'positive' : 'negative');
  }

  async function repeat(work) {
    while (!isOver) await Promise.all([work(), pause(1000)]);
  }

  const end = () => {
    isOver = true;
  };
  const people = Array.from({ length: PEOPLE_AT_ONCE }, arrive);
  const all = [strike(), ...people, repeat(callHotline), repeat(border.send)];
  const outcomes = await Promise.allSettled(all.map((one) => one.finally(end)));
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;

  const during = { ...tally };
  for (const line of cluster.lines) line.dropAnswers(0);
  await Promise.all([journey(++started, 'positive'), journey(++started, 'negative')]);

  const { read } = await openDatabase(cluster.warningsStorage, 'warnings');
  const warnings = await read.selectFrom('check_in_reports').select('lookup').execute();

  console.info({ faults: FAULTS, seed: SEED, ...during, keys: border.sent.length });
  expect((await border.received()).sort()).toEqual(border.sent.sort());
  expect(cluster.uploads.sentAgain).toEqual([]);
  expect(warnings).toHaveLength(tally.tans);
  expect(cluster.uploads.accepted.size).toBeGreaterThan(2);
  expect(tally.seen - during.seen, 'whole journeys once the faults have ended').toBe(2);
});
