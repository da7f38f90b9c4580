import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesOf } from '#installation/remote/client.ts';
import { writeFileSafely } from '#platform/base/files.ts';
import { positiveTest, startCountry } from '../../support/countries.ts';
import { startGateway } from '../../support/federation.ts';
import { hotlineStaff } from '../../support/hotline.ts';
import { startNetwork } from '../../support/network.ts';
import { newStorage } from '../../support/storage.ts';

const PAIRS = [
  { one: true, other: true, works: true },
  { one: true, other: false, works: false },
  { one: false, other: true, works: false },
];

/** A service of its own, which calls a provider in `network`. */
async function startCaller(network, caller, provider, demo) {
  const storage = await newStorage();
  const { cert, key, ca } = await network.admit(
    network.installation[provider].admissions,
    caller,
    caller,
  );
  const files = filesOf({ caller, provider, folder: join(storage.dataFolder, 'keys', 'remote') });

  writeFileSafely(files.identity, cert + key);
  writeFileSafely(files.ca, ca);

  const settings = { demo, [`remote.${provider}`]: network.endpoints.internal };
  return startNetwork({ storage, settings, parts: [caller] });
}

test.each(PAIRS)(
  'services call only their own kind: the caller in training $one, the other $other',
  async ({ one, other, works }) => {
    const network = await startNetwork({ settings: { demo: other } });
    const hotline = await startCaller(network, 'hotline', 'verification', one);
    const verification = await startCaller(network, 'verification', 'results', one);

    expect((await (await hotlineStaff(hotline)).issue('TEST')).status).toBe(works ? 200 : 503);

    const registration = await positiveTest(
      'antigen',
      await network.partner(),
      verification.endpoints.public,
    );
    const tan = verification.app.requestTan(registration);

    expect(await tan.then(Boolean, () => false)).toBe(works);
    expect(hotline.logs.join().includes('unlike this service')).toBe(!works);
  },
);

test.each(PAIRS)(
  'keys cross only between their own kind: the country in training $one, the gateway $other',
  async ({ one, other, works }) => {
    const gateway = await startGateway({ settings: { demo: other } });
    const de = await startCountry(gateway, 'DE', { settings: { demo: one } });
    const fr = await gateway.country('FR');

    await fr.client().upload(fr.keys(1));
    await gateway.work();
    await de.submit(de.admitted.keys(1));

    const { upload, download } = await de.exchange();
    const refusal = expect.stringContaining('They exchange no keys');

    expect([upload, download]).toEqual(
      works ? [{ sent: 1, duplicates: 0 }, expect.any(Object)] : [refusal, refusal],
    );

    const stored = await gateway.installation.stores
      .get('gateway')
      .db.read.selectFrom('diagnosis_keys')
      .selectAll()
      .execute();
    expect(stored, 'a real gateway gets no key from training').toHaveLength(other ? 2 : 1);
  },
);
