import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createAppClient, createWarningsClient } from '#client/index.ts';
import { createLabLink } from '#protocol/index.ts';
import { startTap } from '../../support/tap.ts';
import { morningClock, newReport, startWarnings } from '../../support/warnings.ts';

const many = (length, make) => Array.from({ length }, () => make());

/** The Kolmogorov-Smirnov distance: the largest gap between two distributions. */
function distance(one, other) {
  const share = (sample, limit) => sample.filter((value) => value <= limit).length / sample.length;

  return Math.max(...[...one, ...other].map((at) => Math.abs(share(one, at) - share(other, at))));
}

test('S8: a warning of any size is, byte for byte, as long as a decoy or a covered poll', async () => {
  const { network, positive, newKey } = await startWarnings();
  const { url, watch } = await startTap(network.endpoints.public);
  const [phone, app] = [createWarningsClient({ url }), createAppClient({ url })];

  const decoy = await watch(phone.sendDecoy);
  expect(decoy).toHaveLength(6);

  for (const [keys, checkIns] of [
    [1, 0],
    [0, 1],
    [15, 12],
    [60, 120],
  ]) {
    const registration = await positive('antigen');
    const report = {
      keys: many(keys, newKey),
      checkIns: many(checkIns, newReport),
      visitedCountries: ['FR', 'IT'],
    };

    expect(await watch(() => phone.cover(() => app.fetchResult(registration)))).toEqual(decoy);
    expect(await watch(() => phone.warn(registration, report))).toEqual(decoy);
  }
});

test('S8: a warning that is repeated is as long as a decoy, whatever its secret', async () => {
  const { network, positive } = await startWarnings();
  const { url, watch } = await startTap(network.endpoints.public);
  const [phone, app] = [createWarningsClient({ url }), createAppClient({ url })];
  const decoy = await watch(phone.sendDecoy);

  for (const secret of ['s'.repeat(22), 's'.repeat(48)]) {
    const registration = await positive('antigen');
    const warn = () => phone.warn(registration, { checkIns: [newReport()] }, { secret });
    const code = createLabLink();
    const register = () => app.register(code, { birthDate: '1984-03-07', secret });

    for (const step of [warn, warn, () => phone.cover(register), () => phone.cover(register)]) {
      expect(await watch(step)).toEqual(decoy);
    }
  }
});

test('S8: fake submissions last as long as real ones, in distribution', async () => {
  const clock = morningClock();
  clock.sleep = async (span) => clock.advance(span);

  const { network, client, newKey, newTan, post } = await startWarnings({}, { clock });
  const { verification } = network.installation;

  // Two humps and a long tail, which a delay drawn around the mean would not match.
  const quick = fc.integer({ min: 8, max: 14 });
  const loads = fc.oneof(quick, quick, fc.integer({ min: 60, max: 400 }));
  const work = fc.sample(fc.noBias(loads), { seed: 8, numRuns: 150 });

  async function timed(action) {
    const start = clock.elapsed();
    await action();

    return clock.elapsed() - start;
  }

  const { reserveTan } = verification;
  const timeFake = () => timed(() => post({}, '', { headers: { 'cwa-fake': '1' } }));
  const beforeAnyReal = await timeFake();
  const real = [];

  for (const span of work) {
    const tan = await newTan();
    verification.reserveTan = (tan) => reserveTan(tan).finally(() => clock.advance(span));

    real.push(await timed(() => client.submit(tan, { kind: 'lab-pcr', keys: [newKey()] })));
  }

  const fake = [];
  while (fake.length < 300) fake.push(await timeFake());

  const mean = real.reduce((sum, span) => sum + span) / real.length;

  expect(beforeAnyReal).toBe(Math.min(...real));

  // 300 draws from one distribution exceed this distance less than once in a million runs.
  expect(distance(real, fake)).toBeLessThan(0.16);
  expect(distance(real, [mean]), 'the measure tells a fixed delay').toBeGreaterThan(0.5);
});
