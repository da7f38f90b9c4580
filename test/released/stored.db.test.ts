/** Each backup in `backups/` was made by a release, from invented data and with keys for it alone. */

import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { changeKeys } from '#installation/recovery/rotation.ts';
import { writeFileSafely } from '#platform/base/files.ts';
import { VERSION } from '#platform/base/package.ts';
import { testClock } from '../support/clock.ts';
import { find } from '../support/day.ts';
import { startFilled } from '../support/filled.ts';
import { startNetwork } from '../support/network.ts';
import { signInAgain } from '../support/portal.ts';
import { backupOf, caller, commandOn, noted, restoreInto } from '../support/recovery.ts';
import { newStorage } from '../support/storage.ts';

const FOLDER = 'test/released/backups';

const RELEASES = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.json'))
  .map((name) => name.slice(0, -'.json'.length));

/** `known` is what staff and the phone had in their hands. */
async function expectWhole(backup, known) {
  const storage = await newStorage();
  await restoreInto(storage, backup);

  const clock = testClock({ start: new Date(known.at) });
  const settings = { 'validation.enabled': true };
  const network = noted(await startNetwork({ storage, clock, settings }));
  const staff = await signInAgain(network, known.account);

  expect((await staff.read(known.test)).person.familyName).toBe('Mustermann');
  for (const text of ['Muster', 'Mustermann 23.12.1990']) {
    expect((await find(staff, text)).tests.map(({ id }) => id)).toContain(known.test.id);
  }

  expect(await staff.call('GET /api/log/check')).toMatchObject({ brokenAt: null, next: null });
  expect((await network.app.fetchResult(known.registration)).outcome).toBe('positive');
  expect(await network.app.requestTan(known.registration)).toBeTruthy();

  // A rotation has to open every sealed value.
  const outcomes = await changeKeys(commandOn(storage), { step: 'rotate', names: [] }, caller);
  expect(outcomes.map(({ isDone }) => isDone)).toEqual(Array(10).fill(true));
}

test.each(RELEASES)('what release %s stored opens whole', (release) => {
  const read = (suffix) => readFileSync(`${FOLDER}/${release}.${suffix}`);

  return expectWhole(gunzipSync(read('befund.gz')), JSON.parse(read('json')));
});

test('what this version stores opens whole, and is left in test-output for a release', async () => {
  const { network, staff, registered } = await startFilled();

  const known = {
    at: network.clock.now(),
    account: { email: staff.email, codeSecret: staff.codeSecret },
    test: { id: registered.id },
    registration: await network.app.register(registered.code),
  };

  noted({ ...network, endpoints: { ...network.endpoints, ca: 'ca.pem' } });
  const backup = await backupOf(network.storage, { withKeys: true });

  await network.stop();
  await expectWhole(backup, known);

  if (network.storage.database) return;
  writeFileSafely(`test-output/${VERSION}.befund.gz`, gzipSync(backup));
  writeFileSafely(`test-output/${VERSION}.json`, `${JSON.stringify(known, null, 2)}\n`);
});
