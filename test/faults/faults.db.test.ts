import { setTimeout as pause } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, inject, test } from 'vitest';
import { accept } from '../support/portal.ts';
import { openDatabase } from '../support/storage.ts';
import { startReplicated, startSingle } from './cluster.ts';
import { journeys } from './journey.ts';

const FAULTS = Number(process.env.FAULTS ?? 8);
const SEED = Number(process.env.SEED ?? 1);
const PEOPLE_AT_ONCE = 10;

/** The kinds take turns, so that a short run has each. The seed chooses whom they strike, and when. */
function faultsOf({ processes, lines, uploads, postgres }) {
  const oneOf = (all, choice) => all[choice % all.length];

  return [
    (choice) => oneOf(processes, choice).crashAndRecover(),
    (choice) => oneOf(lines, choice).dropAnswers(1 + (choice % 3)),
    () => lines.map((line) => line.cut()),
    () => uploads.dropAnswers(1),
    ...(postgres ? [postgres.crashAndRecover] : []),
  ];
}

async function foundCentre({ endpoints, foundingLink }) {
  const site = { name: 'Hafen', address: 'Kai 1', timeZone: 'Europe/Berlin' };
  const founding = { organisationName: 'Nord', site, name: 'Ada', email: 'ada@nord.example' };

  return accept({ endpoints, clock: { now: () => new Date() } }, foundingLink, 'found', founding);
}

test(`through ${FAULTS} faults, no result is lost, misdelivered or sent twice, and no TAN is spent twice`, {
  timeout: 1_200_000 + FAULTS * 10_000,
}, async () => {
  const cluster = await (inject('postgres') ? startReplicated() : startSingle());
  const { journey, tally } = await journeys(cluster, await foundCentre(cluster));
  let [started, isOver] = [0, false];

  async function strike() {
    const faults = faultsOf(cluster);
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

  const end = () => {
    isOver = true;
  };
  const people = Array.from({ length: PEOPLE_AT_ONCE }, arrive).map((one) => one.finally(end));
  const outcomes = await Promise.allSettled([strike().finally(end), ...people]);
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;

  const during = { ...tally };
  for (const line of cluster.lines) line.dropAnswers(0);
  await Promise.all([journey(++started, 'positive'), journey(++started, 'negative')]);

  const { read } = await openDatabase(cluster.warningsStorage, 'warnings');
  const warnings = await read.selectFrom('check_in_reports').select('lookup').execute();

  console.info({ faults: FAULTS, seed: SEED, ...during });
  expect(cluster.uploads.sentAgain).toEqual([]);
  expect(warnings).toHaveLength(tally.tans);
  expect(cluster.uploads.accepted.size).toBeGreaterThan(2);
  expect(tally.seen - during.seen, 'whole journeys once the faults have ended').toBe(2);
});
