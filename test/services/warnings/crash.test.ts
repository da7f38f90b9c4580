import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { writeLastStart } from '#installation/configuration/last-start.ts';
import { before, days, hours, minutes } from '#protocol/lib/time.ts';
import { testClock } from '../../support/clock.ts';
import { idsOf, K, startWarnings } from '../../support/warnings.ts';

test('a process that is killed while it publishes loses and doubles no key', async () => {
  const clock = testClock({ start: before(new Date(), hours(23)) });
  const { network, service, newKey, pass, rows, json, keyPackage, day } = await startWarnings(
    {},
    { clock },
  );

  const keys = [];
  const fields = { reportType: 1, origin: 'FR', visitedCountries: ['DE'] };

  for (let hour = 0; hour < 23; hour++) {
    keys.push(...Array.from({ length: 100 }, () => newKey(2, fields)));
    await service.federation.storeForeign(keys.slice(-100));
    clock.advance(hours(1));
  }

  const { dataFolder, database } = network.storage;
  writeLastStart(network.installation, network.endpoints);

  const args = ['dist/cli/main.js', 'jobs', 'run', '--data', dataFolder];
  const env = { ...process.env, BEFUND_DATABASE: database };
  const child = spawn(process.execPath, args, { env, stdio: 'ignore' });
  const ended = once(child, 'close');
  onTestFinished(() => void child.kill('SIGKILL'));

  const chosen = async () => (await rows('exposure_keys')).filter((row) => row.package_at).length;
  await expect.poll(chosen, { interval: 10, timeout: 120_000 }).toBeGreaterThan(200);
  child.kill('SIGKILL');
  await ended;

  async function keysInHours() {
    const found = [];

    for (const date of [day(-1), day()]) {
      for (const hour of (await json(`${K}/DE/date/${date}/hour`)) ?? []) {
        found.push(...(await keyPackage(`DE/date/${date}/hour/${hour}`)).keys);
      }
    }

    return idsOf(found);
  }

  // What the indexes name is whole: the first hours, and all of each.
  const early = await keysInHours();
  expect(early.length % 100).toBe(0);
  expect(early).toEqual(idsOf(keys.slice(0, early.length)));

  await pass(minutes(5) + days(1));

  const inDays = [];
  for (const date of await json(`${K}/DE/date`)) {
    inDays.push(...(await keyPackage(`DE/date/${date}`)).keys);
  }

  expect(idsOf(inDays)).toEqual(idsOf(keys));
});
